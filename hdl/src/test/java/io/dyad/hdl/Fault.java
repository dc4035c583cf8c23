package io.dyad.hdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.regex.Pattern;

/** An edit that breaks a generated file. */
public record Fault(String name, String pattern, String replacement) {
    public static final Fault WRONG_SIGN = new Fault("a wrong sign", "(<= s2_\\w+) - ", "$1 + ");
    public static final Fault WRONG_LANE = new Fault("a wrong lane", "<= x1 ", "<= x2 ");
    public static final Fault SWAPPED_OUTPUTS = new Fault("swapped outputs", "y2, y1", "y1, y2");
    public static final Fault ZERO_EXTENSION = new Fault("a lost sign", "\\{\\{2\\{\\w+\\[\\d+]}}", "{2'b0");
    public static final Fault SKIPPED_REGISTER = new Fault("a skipped register", "(<= )s1_t\\d+ ([+-] s1_)", "$1x0 $2");
    public static final Fault IGNORED_STALL = new Fault("an ignored stall", "(?s)(Stage 2.*?)if \\(advance\\)", "$1");
    public static final Fault WRONG_ROUNDING = new Fault("a wrong rounding", "'d8192;", "'d0;");

    /** Only the sum of sixteen extreme samples needs the top bit. */
    public static final Fault NARROW_REGISTER = new Fault(
            "a narrowed register",
            "(?s)\\[11:0] (\\w+);( +// -2048 to 2032.*)\\{\\1\\[11], \\1}",
            "[10:0] $1;$2{{2{$1[10]}}, $1}");

    public Map<String, String> plantedIn(Map<String, String> sources, String file) {
        String broken = Pattern.compile(pattern).matcher(sources.get(file)).replaceFirst(replacement);
        assertThat(broken).as("the source with %s", name).isNotEqualTo(sources.get(file));
        return Map.of(file, broken);
    }

    @Override
    public String toString() {
        return name;
    }
}
