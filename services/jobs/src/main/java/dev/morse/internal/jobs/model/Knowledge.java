package dev.morse.internal.jobs.model;

import dev.morse.internal.result.Range;
import dev.morse.internal.result.Result;
import dev.morse.internal.result.Table;
import dev.morse.internal.result.Verdicts;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that the runs of one computation have found.
 *
 * @param tables their union; null before the first, and for tasks that give none
 * @param resolved the range in which the differentials are stored
 */
public record Knowledge(Result.@Nullable Tables tables, Range resolved) {
    /** The exact part of the answer for a goal, or null if there is none. */
    public Result.@Nullable Tables slice(Goal goal, String otherwise) {
        if (tables == null) {
            return null;
        }
        Result.Tables usable = goal.differentials()
                ? with(
                        tables,
                        intersection(tables.range(), resolved),
                        tables.table(),
                        tables.cells(),
                        tables.koszulProof())
                : tables;
        return usable.range().through().isEmpty() ? null : usable.slice(goal.bounds(), otherwise);
    }

    /** The whole answer for a goal, or null if more must be computed. */
    public Result.@Nullable Tables answer(Goal goal) {
        Result.Tables slice = slice(goal, "incomplete");
        return slice != null && slice.complete() ? slice : null;
    }

    /** Adds what a run found. Two exact tables agree where both are known; if they don't, nothing is stored. */
    public Knowledge plus(Result.Tables found, Range foundResolved) {
        Range blocks = union(resolved, foundResolved);
        if (tables == null) {
            return new Knowledge(found, blocks);
        }
        Range common = intersection(tables.range(), found.range());
        if (!tables.table().within(common).equals(found.table().within(common))) {
            throw new IllegalStateException("a new table contradicts the stored one");
        }
        Table oldCells = tables.cells();
        Table newCells = found.cells();
        Table cells = oldCells == null ? newCells : newCells == null ? oldCells : union(oldCells, newCells);
        String proof = found.koszulProof() == null ? tables.koszulProof() : found.koszulProof();
        Result.Tables shape = found.verdicts() == null && tables.verdicts() != null ? tables : found;
        return new Knowledge(
                with(shape, union(tables.range(), found.range()), union(tables.table(), found.table()), cells, proof),
                blocks);
    }

    public Range range() {
        return tables == null ? Range.NOTHING : tables.range();
    }

    public static Range intersection(Range a, Range b) {
        int columns = Math.min(a.through().size(), b.through().size());
        return new Range(IntStream.range(0, columns)
                .mapToObj(i -> Math.min(a.through().get(i), b.through().get(i)))
                .toList());
    }

    private static Range union(Range a, Range b) {
        boolean first = a.through().size() >= b.through().size();
        List<Integer> through = new ArrayList<>((first ? a : b).through());
        List<Integer> shorter = (first ? b : a).through();
        for (int i = 0; i < shorter.size(); i++) {
            through.set(i, Math.max(through.get(i), shorter.get(i)));
        }
        return new Range(through);
    }

    private static Table union(Table a, Table b) {
        Table both = new Table(new TreeMap<>(a.entries()));
        both.entries().putAll(b.entries());
        return both;
    }

    private static Result.Tables with(
            Result.Tables shape, Range range, Table table, @Nullable Table cells, @Nullable String proof) {
        Verdicts verdicts = shape.verdicts() == null ? null : Verdicts.of(table.within(range), range, proof);
        return new Result.Tables(
                shape.kind(),
                shape.algebra(),
                shape.graded(),
                shape.asked(),
                range,
                shape.stopped(),
                table,
                cells,
                verdicts,
                proof,
                null);
    }
}
