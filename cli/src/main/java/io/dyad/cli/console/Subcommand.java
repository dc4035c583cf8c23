package io.dyad.cli.console;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command that succeeds by returning and fails by throwing; {@link Failures} says how each exception is shown. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    /** For picocli, which makes commands by reflection. */
    protected Subcommand() {}

    @Override
    public final Integer call() throws Exception {
        run();
        return ExitCode.OK;
    }

    /** Does the command's work. */
    protected abstract void run() throws Exception;

    /** The streams of this call. */
    protected final Terminal terminal() {
        return ((Terminal.Owner) Objects.requireNonNull(spec).root().userObject()).terminal();
    }

    /** The exception for arguments that make no sense, which ends the command with exit status 2. */
    protected final ParameterException wrongCall(String message) {
        return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
    }
}
