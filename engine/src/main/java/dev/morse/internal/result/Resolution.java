package dev.morse.internal.result;

import java.util.ArrayList;
import java.util.List;

/** The differentials of a result, made one block at a time because they can be large. */
public interface Resolution {
    /** The finished bidegrees that have generators, ascending. All rows of their differentials are among them. */
    List<Bidegree> bidegrees();

    /** The same block for the same problem, whatever its bounds. */
    Block block(Bidegree bidegree);

    default Resolution within(Range range) {
        List<Bidegree> inside = new ArrayList<>(bidegrees());
        inside.removeIf(bidegree -> !range.contains(bidegree));
        Resolution whole = this;
        return new Resolution() {
            @Override
            public List<Bidegree> bidegrees() {
                return inside;
            }

            @Override
            public Block block(Bidegree bidegree) {
                return whole.block(bidegree);
            }
        };
    }
}
