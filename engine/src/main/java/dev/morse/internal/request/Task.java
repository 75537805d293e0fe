package dev.morse.internal.request;

/** What a request asks for; the names are those of the commands. */
public enum Task {
    RESOLVE,
    HOCHSCHILD,
    SERIES,
    GROEBNER,
    REDUCE
}
