/** Uses Dyad as a module. Without this file, the same code runs on the class path. */
module example {
    requires io.dyad.codec;
}
