package io.dyad.cli.transform;

import io.dyad.bench.design.Checklist;
import io.dyad.bench.table.Cell;
import io.dyad.bench.table.Table;
import io.dyad.cli.console.Subcommand;
import io.dyad.transforms.Transform;
import io.dyad.transforms.Transforms;
import io.dyad.transforms.graph.FlowGraph;
import io.dyad.transforms.graph.OperationCount;
import io.dyad.transforms.merit.FiguresOfMerit;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "analyze", description = "Print operation counts, errors against the DCT, coding gain and efficiency.")
final class AnalyzeCommand extends Subcommand {
    private static final String COLUMNS =
            "name,size,additions,shifts,multiplications,frobenius,error_energy,mse,deviation,coding_gain,efficiency";

    @Parameters(
            paramLabel = "NAME",
            arity = "1..*",
            description = "Names from 'dyad transform list', or files with your own.")
    List<String> names = new ArrayList<>();

    @Mixin
    SizeOption size = new SizeOption();

    @Option(names = "--csv", description = "Print comma-separated values, with more digits.")
    boolean csv;

    @Override
    protected void run() {
        Table table = new Table(COLUMNS.split(",", -1));
        int decimals = csv ? 6 : 3;
        for (String name : names) {
            Transform transform = Transforms.named(name);
            FlowGraph graph = transform.graph(size.points);
            OperationCount cost = graph.cost();
            FiguresOfMerit merit = FiguresOfMerit.of(graph.matrix());
            table.add(
                    Cell.text(transform.name()),
                    Cell.number(graph.size()),
                    Cell.number(cost.additions()),
                    Cell.number(cost.shifts()),
                    Cell.number(cost.multiplications()),
                    Cell.number(merit.frobenius(), decimals),
                    Cell.number(merit.errorEnergy(), decimals),
                    Cell.number(merit.meanSquaredError(), decimals),
                    Cell.number(merit.deviationFromOrthogonality(), decimals),
                    Cell.number(merit.codingGain(), decimals),
                    Cell.number(merit.efficiency(), decimals));
            if (!transform.isBuiltIn()) {
                transform
                        .orthogonalityConditions(size.points)
                        .ifPresent(conditions ->
                                terminal().note(transform.name() + ": Proposition 2 " + Checklist.verdict(conditions)));
            }
        }
        terminal().out().print(csv ? table.toCsv() : table.toText());
    }
}
