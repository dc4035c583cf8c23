package io.dyad.transforms.kernel;

import io.dyad.transforms.graph.Instruction;
import java.util.List;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Spells a routine in Vector API calls, with neighbouring lines of the block in the lanes. */
final class VectorDialect implements Dialect {
    private static final String PACKAGE = "jdk/incubator/vector/";
    private static final String INTS = PACKAGE + "IntVector";
    private static final String SHORTS = PACKAGE + "ShortVector";
    private static final String OPERATORS = PACKAGE + "VectorOperators";
    private static final String CLASS_TYPE = "Ljava/lang/Class;";
    private static final String VECTOR_TYPE = "L" + PACKAGE + "Vector;";
    private static final String INTS_TYPE = "L" + INTS + ";";
    private static final String SPECIES_TYPE = "L" + PACKAGE + "VectorSpecies;";
    private static final String MASK_TYPE = "L" + PACKAGE + "VectorMask;";
    private static final String BINARY_TYPE = "L" + OPERATORS + "$Binary;";
    private static final String CONVERSION_TYPE = "L" + OPERATORS + "$Conversion;";

    /** Half as much again overflows the first-tier compiler of JDK 17, which then never hands the method on. */
    private static final int CALLS_PER_METHOD = 160;

    private static final int CONVERSIONS_PER_METHOD = 8;
    private static final int MEMORY_COST = 2;

    /** HotSpot's {@code FreqInlineSize}, in bytes. */
    private static final int LARGEST_INLINED_METHOD = 325;

    private final int lanes;

    VectorDialect(int lanes) {
        this.lanes = lanes;
    }

    @Override
    public int lanes() {
        return lanes;
    }

    @Override
    public int cost(Routine.Step step) {
        if (step instanceof Routine.Compute compute) {
            return switch (compute.instruction().operation()) {
                case INPUT, ADD, SUBTRACT, NEGATE, SHIFT_LEFT -> 1;
                case MULTIPLY, SHIFT_RIGHT -> 2;
                case MULTIPLY_SHIFT -> 10;
            };
        }
        boolean converts = (step instanceof Routine.Load load && load.place().buffer() == Routine.Buffer.SAMPLES)
                || (step instanceof Routine.Store store && store.place().buffer() == Routine.Buffer.SAMPLES);
        if (converts) {
            return CALLS_PER_METHOD / CONVERSIONS_PER_METHOD - MEMORY_COST;
        }
        return step instanceof Routine.Blend ? 1 : MEMORY_COST;
    }

    @Override
    public int spillCost() {
        return MEMORY_COST;
    }

    @Override
    public int budget() {
        return CALLS_PER_METHOD;
    }

    @Override
    public void declareConstants(ClassVisitor owner) {
        MethodVisitor code = owner.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        for (String vector : List.of(INTS, SHORTS)) {
            pushSpecies(code, vector);
            code.visitMethodInsn(
                    Opcodes.INVOKEINTERFACE, PACKAGE + "VectorSpecies", "vectorType", "()" + CLASS_TYPE, true);
            declare(owner, code, classField(vector), CLASS_TYPE);
        }
        for (int bit = 1; bit < lanes; bit *= 2) {
            pushSpecies(code, INTS);
            long mask = 0;
            for (int lane = 0; lane < lanes; lane++) {
                mask |= (lane & bit) == 0 ? 0 : 1L << lane;
            }
            code.visitLdcInsn(mask);
            callStatic(code, PACKAGE + "VectorMask", "fromLong", "(" + SPECIES_TYPE + "J)" + MASK_TYPE);
            declare(owner, code, maskField(bit), MASK_TYPE);
        }
        PassCompiler.finish(code);
    }

    /** Pads the method so that it is never inlined, which would pile the parts up into one large method again. */
    @Override
    public void begin(MethodVisitor code) {
        for (int i = 0; i < LARGEST_INLINED_METHOD; i++) {
            code.visitInsn(Opcodes.NOP);
        }
    }

    @Override
    public void load(MethodVisitor code, Routine.Place place) {
        if (place.buffer() == Routine.Buffer.SAMPLES) {
            pushSpecies(code, SHORTS);
            Addressing.push(code, place);
            callStatic(code, SHORTS, "fromArray", "(" + SPECIES_TYPE + "[SI)L" + SHORTS + ";");
            convert(code, "S2I", INTS);
        } else {
            pushSpecies(code, INTS);
            Addressing.push(code, place);
            callStatic(code, INTS, "fromArray", "(" + SPECIES_TYPE + "[II)" + INTS_TYPE);
        }
    }

    @Override
    public void store(MethodVisitor code, Routine.Place place, int local) {
        code.visitVarInsn(Opcodes.ALOAD, local);
        if (place.buffer() == Routine.Buffer.SAMPLES) {
            convert(code, "I2S", SHORTS);
            Addressing.push(code, place);
            code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, SHORTS, "intoArray", "([SI)V", false);
        } else {
            Addressing.push(code, place);
            call(code, "intoArray", "([II)V");
        }
    }

    @Override
    public void compute(MethodVisitor code, Routine.Step step, int[] locals) {
        code.visitVarInsn(Opcodes.ALOAD, locals[0]);
        if (step instanceof Routine.Compute compute) {
            arithmetic(code, compute.instruction(), locals);
        } else if (step instanceof Routine.Blend blend) {
            code.visitVarInsn(Opcodes.ALOAD, locals[1]);
            code.visitFieldInsn(Opcodes.GETSTATIC, PassCompiler.CLASS_NAME, maskField(blend.bit()), MASK_TYPE);
            call(code, "blend", "(" + VECTOR_TYPE + MASK_TYPE + ")" + INTS_TYPE);
        }
    }

    @Override
    public void keep(MethodVisitor code, int local) {
        code.visitVarInsn(Opcodes.ASTORE, local);
    }

    private static void arithmetic(MethodVisitor code, Instruction instruction, int[] locals) {
        switch (instruction.operation()) {
            case INPUT -> {}
            case ADD, SUBTRACT -> {
                code.visitVarInsn(Opcodes.ALOAD, locals[1]);
                withVector(code, instruction.operation() == Instruction.Operation.ADD ? "add" : "sub");
            }
            case NEGATE -> call(code, "neg", "()" + INTS_TYPE);
            case SHIFT_LEFT -> withConstant(code, "LSHL", instruction.shift());
            case MULTIPLY -> withConstant(code, "MUL", instruction.factor());
            case SHIFT_RIGHT -> shiftRight(code, instruction);
            case MULTIPLY_SHIFT -> {
                // Lanes have no wide product, so the bits above and below the shift are multiplied apart.
                withConstant(code, "ASHR", instruction.shift());
                withConstant(code, "MUL", instruction.factor());
                code.visitVarInsn(Opcodes.ALOAD, locals[0]);
                withConstant(code, "AND", (1 << instruction.shift()) - 1);
                withConstant(code, "MUL", instruction.factor());
                shiftRight(code, instruction);
                withVector(code, "add");
            }
        }
    }

    private static void shiftRight(MethodVisitor code, Instruction instruction) {
        if (instruction.bias() != 0) {
            withConstant(code, "ADD", instruction.bias());
        }
        withConstant(code, "ASHR", instruction.shift());
    }

    private static void withVector(MethodVisitor code, String method) {
        call(code, method, "(" + VECTOR_TYPE + ")" + INTS_TYPE);
    }

    private static void withConstant(MethodVisitor code, String operator, int constant) {
        boolean shifts = operator.equals("LSHL") || operator.equals("ASHR");
        code.visitFieldInsn(
                Opcodes.GETSTATIC, OPERATORS, operator, shifts ? BINARY_TYPE : "L" + OPERATORS + "$Associative;");
        Addressing.pushInt(code, constant);
        call(code, "lanewise", "(" + BINARY_TYPE + "I)" + INTS_TYPE);
    }

    private void convert(MethodVisitor code, String conversion, String target) {
        code.visitFieldInsn(Opcodes.GETSTATIC, OPERATORS, conversion, CONVERSION_TYPE);
        pushSpecies(code, target);
        code.visitInsn(Opcodes.ICONST_0);
        String descriptor = "(" + CONVERSION_TYPE + SPECIES_TYPE + "I)" + VECTOR_TYPE;
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, PACKAGE + "Vector", "convertShape", descriptor, false);
        pinClass(code, target);
    }

    /**
     * Tells the JIT the exact class of the vector on the stack. It would otherwise guess from profiles that all users
     * of the API share, and JDK 17 boxes every vector once two widths have been seen.
     */
    private static void pinClass(MethodVisitor code, String vector) {
        code.visitFieldInsn(Opcodes.GETSTATIC, PassCompiler.CLASS_NAME, classField(vector), CLASS_TYPE);
        code.visitInsn(Opcodes.SWAP);
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL, "java/lang/Class", "cast", "(Ljava/lang/Object;)Ljava/lang/Object;", false);
        code.visitTypeInsn(Opcodes.CHECKCAST, vector);
    }

    private static String classField(String vector) {
        return vector.equals(INTS) ? "INTS" : "SHORTS";
    }

    private void pushSpecies(MethodVisitor code, String vector) {
        int bits = lanes * (vector.equals(INTS) ? Integer.SIZE : Short.SIZE);
        code.visitFieldInsn(Opcodes.GETSTATIC, vector, "SPECIES_" + bits, SPECIES_TYPE);
    }

    private static void declare(ClassVisitor owner, MethodVisitor code, String field, String type) {
        owner.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field, type, null, null);
        code.visitFieldInsn(Opcodes.PUTSTATIC, PassCompiler.CLASS_NAME, field, type);
    }

    private static String maskField(int bit) {
        return "HAS_BIT_" + bit;
    }

    private static void call(MethodVisitor code, String method, String descriptor) {
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, INTS, method, descriptor, false);
        if (descriptor.endsWith(INTS_TYPE)) {
            pinClass(code, INTS);
        }
    }

    private static void callStatic(MethodVisitor code, String owner, String method, String descriptor) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, method, descriptor, false);
        if (owner.equals(INTS) || owner.equals(SHORTS)) {
            pinClass(code, owner);
        }
    }
}
