package io.dyad.cli.transform;

import io.dyad.cli.console.Subcommand;
import io.dyad.transforms.Transforms;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "matrix", description = "Print the matrix T, a row on each line.")
final class MatrixCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "A name from 'dyad transform list', or a file with your own.")
    String name = "";

    @Mixin
    SizeOption size = new SizeOption();

    @Override
    protected void run() {
        for (double[] row : Transforms.named(name).graph(size.points).matrix()) {
            terminal()
                    .out()
                    .println(Arrays.stream(row).mapToObj(MatrixCommand::plain).collect(Collectors.joining(" ")));
        }
    }

    private static String plain(double entry) {
        return BigDecimal.valueOf(entry).stripTrailingZeros().toPlainString();
    }
}
