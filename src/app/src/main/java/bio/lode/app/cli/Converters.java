package bio.lode.app.cli;

import bio.lode.app.Refusal;
import bio.lode.app.files.Source;
import bio.lode.engine.text.internal.Typed;
import java.nio.charset.Charset;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Has every command read its words and numbers as people type them. Paths are taken as they are. */
final class Converters {
    private Converters() {}

    /** For the commands that the parser has by now. */
    @SuppressWarnings("deprecation") // That setting has no successor.
    static void addTo(CommandLine parser) {
        ITypeConverter<Integer> small = explaining(text -> Typed.whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE));
        ITypeConverter<Long> large = explaining(Typed::whole);
        ITypeConverter<Double> decimal = explaining(Typed::decimal);
        parser.registerConverter(String.class, Converters::word)
                .registerConverter(Integer.class, small)
                .registerConverter(int.class, small)
                .registerConverter(Long.class, large)
                .registerConverter(long.class, large)
                .registerConverter(Double.class, decimal)
                .registerConverter(double.class, decimal)
                .registerConverter(Charset.class, explaining(Source::encodingNamed));
        // Or else picocli drops the rest of a list after a stray quote.
        parser.setSplitQuotedStrings(true);
    }

    /** One that is all space is meant so, as a delimiter may be. */
    private static String word(String given) {
        String trimmed = Typed.trim(given);
        return trimmed.isEmpty() ? given : trimmed;
    }

    private static <T> ITypeConverter<T> explaining(Function<String, T> reading) {
        return given -> {
            try {
                return reading.apply(given);
            } catch (NumberFormatException | Refusal unclear) {
                throw new TypeConversionException(unclear.getMessage());
            }
        };
    }
}
