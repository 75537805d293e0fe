package dev.morse.internal.request;

import java.util.List;

/** Degree, then the weights if there are any, then (reverse) lex with the first variable largest. */
public record Order(boolean reverse, List<Integer> weights) {
    public static final Order DEGLEX = new Order(false, List.of());
    public static final Order DEGREVLEX = new Order(true, List.of());
}
