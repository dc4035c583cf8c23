package io.dyad.hdl.circuit;

import io.dyad.hdl.circuit.Draft.Round;
import io.dyad.hdl.circuit.Draft.Sum;
import io.dyad.hdl.circuit.Draft.Value;
import io.dyad.hdl.circuit.Signal.Operation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a draft into signals, once the sign of each sum is chosen. Equal signals are made once. */
final class Wiring {
    private final BitSet inverted;
    private final List<Term> nodes = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    private final Map<Signal, Integer> positions = new HashMap<>();
    private final List<Term> outputs = new ArrayList<>();

    Wiring(Draft draft, BitSet inverted) {
        this.inverted = inverted;
        for (Draft.Node node : draft.nodes()) {
            if (node instanceof Sum sum) {
                boolean invert = inverted.get(nodes.size());
                nodes.add(sum(sum.left().negatedIf(invert), sum.right().negatedIf(invert)));
            } else if (node instanceof Round round) {
                nodes.add(round(round));
            } else {
                nodes.add(Term.of(signals.size()));
                signals.add(Signal.of(Operation.INPUT));
            }
        }
        draft.outputs().forEach(output -> outputs.add(withSign(output)));
    }

    List<Signal> signals() {
        return List.copyOf(signals);
    }

    List<Term> outputs() {
        return List.copyOf(outputs);
    }

    private Term sum(Value left, Value right) {
        if (isNegative(left) != isNegative(right)) {
            return isNegative(right)
                    ? append(Signal.of(Operation.SUBTRACT, stored(left), stored(right)))
                    : append(Signal.of(Operation.SUBTRACT, stored(right), stored(left)));
        }
        Term sum = append(Signal.of(Operation.ADD, stored(left), stored(right)));
        return isNegative(left) ? append(Signal.of(Operation.NEGATE, sum)) : sum;
    }

    private Term round(Round round) {
        Term source = withSign(round.source());
        if (round.bias() != 0) {
            source = append(new Signal(Operation.OFFSET, List.of(source), round.bias()));
        }
        return new Term(source.signal(), source.drop() + round.drop(), 0);
    }

    private Term withSign(Value value) {
        if (!isNegative(value)) {
            return stored(value);
        }
        return append(Signal.of(Operation.NEGATE, nodes.get(value.node()))).shiftedLeft(value.shift());
    }

    private Term stored(Value value) {
        return nodes.get(value.node()).shiftedLeft(value.shift());
    }

    private boolean isNegative(Value value) {
        return value.negative() != inverted.get(value.node());
    }

    private Term append(Signal signal) {
        return Term.of(positions.computeIfAbsent(signal, fresh -> {
            signals.add(fresh);
            return signals.size() - 1;
        }));
    }
}
