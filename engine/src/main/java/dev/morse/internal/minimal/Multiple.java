package dev.morse.internal.minimal;

import dev.morse.internal.algebra.Monomial;

/** A monomial times an element of the basis of an image: one row of d_i. */
record Multiple(Monomial multiplier, Labelled element) {}
