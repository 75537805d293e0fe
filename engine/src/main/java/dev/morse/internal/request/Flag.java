package dev.morse.internal.request;

/** The options that are only on or off. */
public enum Flag {
    DIFFERENTIALS,
    BIMODULE,
    COHOMOLOGY,
    MULTIGRADED
}
