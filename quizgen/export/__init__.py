"""Questions and grades as Moodle and Canvas import them."""
