package io.dyad.bench.paper;

import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.merit.FiguresOfMerit;

/** The columns of the paper's metric tables, by its own readings of them. */
enum Metric {
    DEVIATION("deviation", "d", 3),
    ERROR_ENERGY("epsilon", "Error energy", 3),
    MSE("mse", "MSE", 3),
    CODING_GAIN("coding_gain", "Gain", 3),
    EFFICIENCY("efficiency", "Eff.", 3),
    ADDITIONS("additions", "Adds", 0),
    SHIFTS("shifts", "Shifts", 0);

    final String column;
    final String heading;
    final int decimals;

    Metric(String column, String heading, int decimals) {
        this.column = column;
        this.heading = heading;
        this.decimals = decimals;
    }

    double of(FlowGraph graph, FiguresOfMerit merit) {
        return switch (this) {
            case DEVIATION -> merit.deviationFromOrthogonality();
            case ERROR_ENERGY -> merit.paperErrorEnergy();
            case MSE -> merit.meanSquaredError();
            case CODING_GAIN -> merit.paperCodingGain();
            case EFFICIENCY -> merit.efficiency();
            case ADDITIONS -> graph.cost().additions();
            case SHIFTS -> graph.cost().shifts();
        };
    }
}
