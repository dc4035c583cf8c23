package io.dyad.bench.paper;

import static io.dyad.bench.paper.Reproduction.words;

import io.dyad.bench.table.Cell;
import io.dyad.bench.table.Table;
import io.dyad.transforms.ScalingMethod;
import io.dyad.transforms.Transforms;
import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.merit.FiguresOfMerit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Every sequence of methods, one for each doubling, from one base to 32 and 64 points. */
final class Mixtures {
    /** III and VII would only repeat II and VI. */
    private static final List<ScalingMethod> DISTINCT = List.of(
            ScalingMethod.JAM, ScalingMethod.I, ScalingMethod.II, ScalingMethod.IV, ScalingMethod.V, ScalingMethod.VI);

    /** Sequences that differ by less are equal but for rounding. */
    private static final double TIE = 1e-9;

    private record Mixture(List<ScalingMethod> methods, int size, double frobenius, double gain) {
        String name() {
            return methods.stream().map(ScalingMethod::name).collect(Collectors.joining(":"));
        }

        boolean isUniform() {
            return methods.stream().distinct().count() == 1;
        }
    }

    private final String base;
    private final List<Mixture> all = new ArrayList<>();

    Mixtures(String base) {
        this.base = base;
        extend(List.of(), Transforms.builtIn(base).graph(8));
    }

    private void extend(List<ScalingMethod> earlier, FlowGraph half) {
        for (ScalingMethod method : DISTINCT) {
            List<ScalingMethod> methods = new ArrayList<>(earlier);
            methods.add(method);
            FlowGraph graph = method.doubled(half);
            if (graph.size() >= 32) {
                FiguresOfMerit merit = FiguresOfMerit.of(graph.matrix());
                all.add(new Mixture(methods, graph.size(), merit.frobenius(), merit.paperCodingGain()));
            }
            if (graph.size() < 64) {
                extend(methods, graph);
            }
        }
    }

    /** Returns, for each base, the best sequences beside the best single methods. */
    static Table best(List<Mixtures> bases, int size) {
        Table table = new Table(
                "Base",
                "Nearest method",
                "Its Frobenius error",
                "Nearest sequence",
                "Its error",
                "Best-coding method",
                "Its gain, dB",
                "Best-coding sequence",
                "Sequence's gain, dB");
        for (Mixtures mixtures : bases) {
            List<Mixture> any = mixtures.ofSize(size);
            List<Mixture> uniform = uniform(any);
            List<Cell> row = words(mixtures.base);
            for (List<Mixture> choices : List.of(uniform, any)) {
                Mixture nearest = least(choices, Mixture::frobenius);
                row.addAll(List.of(Cell.text(nearest.name()), Cell.number(nearest.frobenius, 3)));
            }
            for (List<Mixture> choices : List.of(uniform, any)) {
                Mixture strongest = least(choices, mixture -> -mixture.gain);
                row.addAll(List.of(Cell.text(strongest.name()), Cell.number(strongest.gain, 3)));
            }
            table.add("", row);
        }
        return table;
    }

    /** Returns whether some sequence beats every single method, in either measure at either size. */
    boolean paysOff() {
        List<ToDoubleFunction<Mixture>> measures = List.of(Mixture::frobenius, mixture -> -mixture.gain);
        for (List<Mixture> any : List.of(ofSize(32), ofSize(64))) {
            for (ToDoubleFunction<Mixture> measure : measures) {
                if (measure.applyAsDouble(least(any, measure))
                        < measure.applyAsDouble(least(uniform(any), measure)) - TIE) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Mixture> uniform(List<Mixture> choices) {
        return choices.stream().filter(Mixture::isUniform).toList();
    }

    static Table every(List<Mixtures> bases, int size) {
        Table table = new Table("Transform", "Frobenius error", "Gain, dB");
        for (Mixtures mixtures : bases) {
            for (Mixture mixture : mixtures.ofSize(size)) {
                table.add(
                        Cell.text(mixtures.base + ":" + mixture.name()),
                        Cell.number(mixture.frobenius, 3),
                        Cell.number(mixture.gain, 3));
            }
        }
        return table;
    }

    private List<Mixture> ofSize(int size) {
        return all.stream().filter(mixture -> mixture.size == size).toList();
    }

    /** Of equals, returns the first. */
    private static Mixture least(List<Mixture> choices, ToDoubleFunction<Mixture> measure) {
        Mixture best = choices.get(0);
        for (Mixture choice : choices) {
            best = measure.applyAsDouble(choice) < measure.applyAsDouble(best) - TIE ? choice : best;
        }
        return best;
    }
}
