"""The symbol that a name is typeset as: `sigma_max` is σ with the subscript max."""

import re
from functools import lru_cache

_GREEK_NAMES = """alpha beta gamma delta zeta eta theta kappa lambda mu nu xi pi rho sigma tau chi
psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega"""
_GREEK = {name: rf"\{name}" for name in _GREEK_NAMES.split()}
_GREEK |= {"epsilon": r"\varepsilon", "eps": r"\varepsilon", "phi": r"\varphi"}


@lru_cache(maxsize=4096)
def symbol_of(name: str) -> str:
    """`Delta_T` is ΔT, `EI` stays EI, `N1` and `N_1` are N₁, and `y_G_2` has the subscript G,2."""
    if name.startswith("Delta_") and name != "Delta_":
        return r"\Delta " + symbol_of(name.removeprefix("Delta_"))
    base, *subscripts = filter(None, name.split("_"))
    if numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", base):
        base, subscripts = numbered[1], [numbered[2], *subscripts]
    tex = _letters(base)
    return f"{tex}_{{{','.join(map(_letters, subscripts))}}}" if subscripts else tex


def _letters(text: str) -> str:
    """Letters that stand for things are italic, and words are upright."""
    if text in _GREEK:
        return _GREEK[text]
    is_word = len(text) > 1 and text[1:].islower() and not set(text) <= set("xyz")
    return rf"\mathrm{{{text}}}" if is_word else text
