package bio.lode.app.cli;

import bio.lode.engine.text.internal.Typed;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Has every command read its words and numbers as people type them. Paths are taken as they are. */
final class Converters {
    private Converters() {}

    /** For the commands that the parser has by now. */
    static void addTo(CommandLine parser) {
        ITypeConverter<Integer> small = number(text -> Typed.whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE));
        ITypeConverter<Long> large = number(Typed::whole);
        ITypeConverter<Double> decimal = number(Typed::decimal);
        parser.registerConverter(String.class, Converters::word)
                .registerConverter(Integer.class, small)
                .registerConverter(int.class, small)
                .registerConverter(Long.class, large)
                .registerConverter(long.class, large)
                .registerConverter(Double.class, decimal)
                .registerConverter(double.class, decimal);
    }

    /** One that is all space is meant so, as a delimiter may be. */
    private static String word(String given) {
        String trimmed = Typed.trim(given);
        return trimmed.isEmpty() ? given : trimmed;
    }

    private static <T> ITypeConverter<T> number(Function<String, T> reading) {
        return given -> {
            try {
                return reading.apply(given);
            } catch (NumberFormatException unclear) {
                throw new TypeConversionException(unclear.getMessage());
            }
        };
    }
}
