package io.dyad.transforms.kernel;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Turns a place into an array and an index. The constants are the parameters of every generated method. */
final class Addressing {
    static final String DESCRIPTOR = "([SII[II[II)V";

    static final int SAMPLES = 0;
    static final int OFFSET = 1;
    static final int STRIDE = 2;
    static final int COEFFICIENTS = 3;
    static final int BASE = 4;
    static final int SCRATCH = 5;
    static final int LINE = 6;
    static final int PARAMETERS = 7;

    private Addressing() {}

    static boolean isArray(int parameter) {
        return parameter == SAMPLES || parameter == COEFFICIENTS || parameter == SCRATCH;
    }

    /** Pushes the array and then the index. Constants are added last, which lets the JIT merge bounds checks. */
    static void push(MethodVisitor code, Routine.Place place) {
        int array = switch (place.buffer()) {
            case SAMPLES -> SAMPLES;
            case COEFFICIENTS -> COEFFICIENTS;
            case SCRATCH -> SCRATCH;
        };
        code.visitVarInsn(Opcodes.ALOAD, array);
        pushProduct(code, LINE, place.lineStep());
        if (array != SCRATCH) {
            code.visitVarInsn(Opcodes.ILOAD, array == SAMPLES ? OFFSET : BASE);
            code.visitInsn(Opcodes.IADD);
        }
        if (array == SAMPLES) {
            pushProduct(code, STRIDE, place.index());
        } else {
            pushInt(code, place.index());
        }
        code.visitInsn(Opcodes.IADD);
    }

    static void pushInt(MethodVisitor code, int value) {
        if (value == (short) value) {
            code.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
        } else {
            code.visitLdcInsn(value);
        }
    }

    private static void pushProduct(MethodVisitor code, int parameter, int factor) {
        if (factor == 0) {
            code.visitInsn(Opcodes.ICONST_0);
            return;
        }
        code.visitVarInsn(Opcodes.ILOAD, parameter);
        if (factor != 1) {
            pushInt(code, factor);
            code.visitInsn(Opcodes.IMUL);
        }
    }
}
