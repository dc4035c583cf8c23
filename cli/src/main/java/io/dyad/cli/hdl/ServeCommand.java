package io.dyad.cli.hdl;

import io.dyad.cli.console.Subcommand;
import io.dyad.hdl.board.SimulatedBoard;
import io.dyad.hdl.board.TestBed;
import io.dyad.hdl.board.Traffic;
import io.dyad.hdl.core.CoreKind;
import io.dyad.hdl.core.CoreSpec;
import io.dyad.hdl.device.Device;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        customSynopsis = "dyad hdl serve NAME --size N --link PATH [OPTIONS]",
        sortOptions = false,
        description = "Run a board's Verilog in Verilator behind a pseudo-terminal, until interrupted.")
final class ServeCommand extends Subcommand {
    /** Traffic is reported once the line has been quiet for this long. */
    private static final int QUIET_SECONDS = 1;

    @Parameters(paramLabel = "NAME", description = "A transform's name or file.")
    String name = "";

    @Mixin
    CoreOptions options = new CoreOptions();

    @Option(
            names = "--link",
            required = true,
            paramLabel = "PATH",
            description = "Where to make the port for 'dyad encode --device'. It appears once the board is ready.")
    Path link = Path.of("");

    @Option(
            names = "--latency",
            paramLabel = "MS",
            description = "Hold replies back for this much simulated time, as a USB adapter does. The default is 0.")
    int latency;

    @Option(names = "--baud", paramLabel = "RATE", description = "The simulated baud rate. The default is 1000000.")
    int baud = Device.DEFAULT_BAUD;

    @Override
    protected void run() throws IOException, InterruptedException {
        List<CoreSpec> specs = options.specs(name, List.of(CoreKind.FORWARD_2D));
        TestBed bed = new TestBed(specs, TestBed.defaultTop(specs.get(0)));
        try (SimulatedBoard board = SimulatedBoard.start(bed, link, Duration.ofMillis(latency), baud)) {
            terminal().note(bed.identity().transform() + " is ready on " + link + "; stop it with Ctrl-C");
            serve(board);
        }
    }

    /** The hook holds the JVM's end back until the last traffic is reported and the link is gone. */
    private void serve(SimulatedBoard board) throws IOException, InterruptedException {
        CountDownLatch stopping = new CountDownLatch(1);
        CountDownLatch stopped = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(board, stopping, stopped)));
        try {
            Traffic session = Traffic.NONE;
            for (boolean last = false; !last; ) {
                last = stopping.await(QUIET_SECONDS, TimeUnit.SECONDS);
                Traffic recent = board.takeTraffic();
                session = session.plus(recent);
                if (last || recent.bitTimes() == 0) {
                    report(session);
                    session = Traffic.NONE;
                }
            }
        } finally {
            stopped.countDown();
        }
    }

    private static void stop(SimulatedBoard board, CountDownLatch stopping, CountDownLatch stopped) {
        stopping.countDown();
        try (board) {
            stopped.await(QUIET_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void report(Traffic traffic) {
        if (traffic.blocks() > 0) {
            terminal()
                    .out()
                    .printf(
                            Locale.ROOT,
                            "%d blocks in %.3f s of simulated time; payload at %.1f%% of the line rate%n",
                            traffic.blocks(),
                            (double) traffic.bitTimes() / baud,
                            100 * traffic.efficiency());
            terminal().out().flush();
        }
    }
}
