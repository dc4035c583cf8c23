package io.dyad.cli.hdl;

import io.dyad.bench.table.Cell;
import io.dyad.bench.table.Table;
import io.dyad.cli.console.ProgressBar;
import io.dyad.cli.console.Subcommand;
import io.dyad.hdl.core.Core;
import io.dyad.hdl.core.CoreKind;
import io.dyad.hdl.core.CoreSpec;
import io.dyad.hdl.synth.Area;
import io.dyad.hdl.synth.ClockRate;
import io.dyad.hdl.tool.Tool;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "synth",
        customSynopsis = "dyad hdl synth NAME... --size N [OPTIONS]",
        sortOptions = false,
        description = "Count LUTs and flip-flops for Artix-7 with Yosys, and find Fmax on an iCE40 HX8K with nextpnr.")
final class SynthCommand extends Subcommand {
    private static final List<String> CSV_HEADINGS = List.of(
            "name", "size", "core", "width", "adders", "latency", "luts", "flip_flops", "block_rams", "fmax_mhz");
    private static final List<String> HEADINGS =
            List.of("Transform", "Size", "Core", "Width", "Adders", "Latency", "LUTs", "FFs", "BRAMs", "Fmax, MHz");

    @Parameters(paramLabel = "NAME", arity = "1..*", description = "Transforms' names or files.")
    List<String> names = List.of();

    @Mixin
    CoreOptions options = new CoreOptions();

    @Option(
            names = "--core",
            split = ",",
            paramLabel = "KIND",
            description = "Any of ${COMPLETION-CANDIDATES}. The default is forward.")
    List<CoreKind> kinds = List.of(CoreKind.FORWARD);

    @Option(names = "--no-fmax", description = "Skip place and route, which takes most of the time.")
    boolean skipsClockRate;

    @Option(names = "--seed", paramLabel = "N", description = "nextpnr's seed. The default is 1.")
    int seed = 1;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "How long nextpnr may take for one core. The default is 600.")
    int seconds = 600;

    @Option(names = "--csv", description = "Print CSV.")
    boolean csv;

    @Override
    protected void run() throws IOException {
        if (seconds < 1) {
            throw wrongCall("--time-limit is at least 1 second");
        }
        List<Core> cores = names.stream()
                .flatMap(name -> options.specs(name, kinds).stream())
                .map(Core::new)
                .toList();
        Tool.YOSYS.require();
        Table table = new Table(csv ? CSV_HEADINGS : HEADINGS);
        try (ProgressBar bar = terminal().progress("synthesising")) {
            for (int i = 0; i < cores.size(); i++) {
                bar.update(i, cores.size());
                addRow(table, cores.get(i));
            }
        }
        terminal().out().print(csv ? table.toCsv() : table.toText());
        if (!csv) {
            terminal().out().println("\nLUTs, FFs and BRAMs: Artix-7, by Yosys. Fmax: iCE40 HX8K, by nextpnr.");
        }
    }

    private void addRow(Table table, Core core) throws IOException {
        CoreSpec spec = core.spec();
        Area area = Area.of(List.of(core)).get(0);
        table.add(
                Cell.text(spec.transform().name()),
                Cell.number(spec.size()),
                Cell.text(spec.kind().toString()),
                Cell.number(spec.width()),
                Cell.number(core.adders()),
                Cell.number(core.latency()),
                Cell.number(area.luts()),
                Cell.number(area.flipFlops()),
                Cell.number(area.blockRams()),
                skipsClockRate ? Cell.absent("not measured") : clockRate(core));
    }

    private Cell clockRate(Core core) throws IOException {
        ClockRate rate = ClockRate.of(core, seed, Duration.ofSeconds(seconds));
        if (rate.megahertz().isPresent()) {
            return Cell.number(rate.megahertz().getAsDouble(), 1);
        }
        terminal().note("no Fmax for " + core.spec().top() + ": " + rate.obstacle());
        return Cell.absent(rate.obstacle());
    }
}
