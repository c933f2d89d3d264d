"""The only TeX commands that maths may hold, by name, with what each looks like in Unicode.

This list is what keeps a template from reading a file or running code through LaTeX. Nothing on it
defines, expands, builds a name or changes how characters are read, and all of it is in plain LaTeX
or amsmath.
"""


def _pairs(text: str) -> dict[str, str]:
    words = text.split()
    return dict(zip(words[::2], words[1::2], strict=True))


LETTERS = _pairs("""
    alpha α  beta β  gamma γ  delta δ  epsilon ϵ  varepsilon ε  zeta ζ  eta η  theta θ  vartheta ϑ
    iota ι  kappa κ  lambda λ  mu μ  nu ν  xi ξ  pi π  rho ρ  varrho ϱ  sigma σ  varsigma ς  tau τ
    upsilon υ  phi ϕ  varphi φ  chi χ  psi ψ  omega ω  Gamma Γ  Delta Δ  Theta Θ  Lambda Λ  Xi Ξ
    Pi Π  Sigma Σ  Upsilon Υ  Phi Φ  Psi Ψ  Omega Ω  ell ℓ
    infty ∞  partial ∂  nabla ∇  prime ′  angle ∠  triangle △  emptyset ∅  forall ∀  exists ∃
    ldots …  cdots ⋯  vdots ⋮  circ ∘  bullet ∙  ast ∗  star ⋆  cdot ⋅  odot ⊙  otimes ⊗  oplus ⊕
    ominus ⊖  surd √  sum ∑  prod ∏  int ∫  iint ∬  oint ∮  uparrow ↑  downarrow ↓
""")
# These stand between two things, with a space on each side.
OPERATORS = _pairs("""
    times ×  div ÷  pm ±  mp ∓  le ≤  ge ≥  ne ≠  approx ≈  sim ∼  simeq ≃  cong ≅  equiv ≡
    propto ∝  ll ≪  gg ≫  perp ⊥  parallel ∥  in ∈  notin ∉  cup ∪  cap ∩  wedge ∧  vee ∨  mid ∣
    rightarrow →  leftarrow ←  leftrightarrow ↔  Rightarrow ⇒  Leftarrow ⇐  Leftrightarrow ⇔
    Longrightarrow ⟹  Longleftrightarrow ⟺
""")
DELIMITERS = _pairs("langle ⟨  rangle ⟩  lfloor ⌊  rfloor ⌋  lceil ⌈  rceil ⌉  | ‖  { {  } }")
ESCAPED = _pairs("% %  # #  & &  _ _  $ $")
SPACES = {",": " ", ":": " ", ";": " ", " ": " ", "!": "", "quad": "  ", "qquad": "    "}
STYLES = dict.fromkeys(["displaystyle", "textstyle", "scriptstyle", "limits", "nolimits"], "")
SYMBOLS = LETTERS | OPERATORS | DELIMITERS | ESCAPED | SPACES | STYLES

_FUNCTIONS = (
    "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh ln log exp max min lim det"
)
FUNCTIONS = frozenset(_FUNCTIONS.split())
ACCENTS = _pairs(
    "bar \u0304 overline \u0305 hat \u0302 tilde \u0303 vec \u20d7 dot \u0307 ddot \u0308"
)
WRAPPERS = ("mathrm", "mathit", "mathbf", "mathsf", "mathcal", "boldsymbol", "underline", "boxed")
FRACTIONS = ("frac", "tfrac", "dfrac")
ARGUMENTS = dict.fromkeys([*ACCENTS, *WRAPPERS, "operatorname", "sqrt"], 1)
ARGUMENTS |= dict.fromkeys(FRACTIONS, 2)
TEXTS = ("text", "textrm", "textit", "textbf", "mbox")
SIZES = frozenset(size + side for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r"))
# Each with the brackets that stand around it in plain text.
ENVIRONMENTS = _pairs("cases {}  pmatrix ()  bmatrix []  vmatrix ||") | {
    "aligned": "",
    "matrix": "",
}

# Other spellings, among them some from packages that the bundled TeX lacks.
SYNONYMS = _pairs(r"""
    leq \le  leqslant \le  geq \ge  geqslant \ge  neq \ne  lt <  gt >  to \rightarrow  dots \ldots
    implies \Longrightarrow  iff \Longleftrightarrow  therefore \Rightarrow  land \wedge  lor \vee
    lvert |  rvert |  vert |  lVert \|  rVert \|  Vert \|  lbrace \{  rbrace \}  bm \boldsymbol
    varnothing \emptyset  diameter \emptyset  degree {}^{\circ}  widehat \hat  permil \text{‰}
    sen \operatorname{sen}  tg \operatorname{tg}  arctg \operatorname{arctg}
""")

NAMES = frozenset([*SYMBOLS, *FUNCTIONS, *ARGUMENTS, *TEXTS, *SIZES, *SYNONYMS, "left", "right"])

# TeX maths for the symbols that people type or paste.
TYPED = {symbol: f"\\{name}" for name, symbol in (LETTERS | OPERATORS | DELIMITERS).items()}
TYPED = {symbol: tex for symbol, tex in TYPED.items() if not symbol.isascii()}
TYPED |= dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο−–", "ABEZHIKMNOPTXo--", strict=True))
TYPED |= _pairs(r"""
    µ \mu  ∆ \Delta  · \cdot  ⩽ \le  ⩾ \ge  ⌀ \emptyset  ∴ \Rightarrow
    ° {}^{\circ}  º {}^{\circ}  ′ '  ″ ''  ’ '
""")

RAISED = dict(zip("0123456789+-()n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ", strict=True))
LOWERED = dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True))
