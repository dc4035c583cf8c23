package io.dyad.cli;

/**
 * Turns on the Vector API in a running JVM. The usual way, {@code --add-modules}, prints a warning that no flag
 * silences, and makes the JVM work out its module graph anew on every start. The jar's manifest opens the JDK's own
 * module loader to us instead. Where that fails the scalar kernels run, with the same results.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    static boolean isLoaded() {
        try {
            Class.forName(NAME + ".VectorShape", false, VectorModule.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
