package bio.lode.app.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a sound sample a little, so that most of it still reaches the depths of its parser. */
final class Mutator {
    private static final Pattern TOKEN = Pattern.compile("\\p{L}+|\\d+|\\s+|.", Pattern.DOTALL);

    /** What stands for one thing in JSON, XML or a table: in quotes, brackets or an element, or a cell or a line. */
    private static final List<Pattern> UNITS = List.of(
            Pattern.compile("\"[^\"\\n]*+\"|'[^'\\n]*+'|\\d+|true|false"),
            Pattern.compile(
                    "\\[[^\\[\\]]*+]|\\{[^{}]*+}|\\([^()]*+\\)|<[^<>]*+(?<=/)>|<[^<>/][^<>]*+>[^<>]*+</[^<>]*+>"),
            Pattern.compile("(?<=>)[^<>\\n]++|(?<=[\\t,])[^\\t,\\n]*+"),
            Pattern.compile("(?<![^\\n])[^\\n]*+\\n"));

    private static final List<String> NUMBERS = words(
            "0 1 2 -1 007 0.5 99999 100001 2147483647 2147483648 -2147483648 99999999999999999999 1e308 1e999 1e-999 NaN INF ٣ ²");
    private static final List<String> VALUES =
            words("null true [] {} [[]] [null] [true,false] {\"\":1} \"\" '' \"\\ud800\" \"\\n\" \"\\u0000\" - ?");
    private static final List<String> SIGNS = words(
            ", ; : | . / \\ \" ' ` ( ) [ ] { } < > & # @ * + = _ % $1 /* // -> &#0; &x; \t \n \r \0 \u00A0 \u2028 \uFEFF İ ß \uD83E\uDDEA \uD800");

    /** A longer token has been stuttered already. */
    private static final int LONGEST_STUTTERED = 1000;

    private final Random random;

    Mutator(long seed) {
        this.random = new Random(seed);
    }

    String damaged(String sound) {
        String text = sound;
        for (int faults = random.nextInt(4) == 0 ? 3 : 1; faults > 0 && !text.isEmpty(); faults--) {
            text = random.nextBoolean() ? withAUnitChanged(text) : withATokenChanged(text);
        }
        return text;
    }

    List<String> withAValueDamaged(List<String> pieces) {
        List<String> damaged = new ArrayList<>(pieces);
        int value = 2 * random.nextInt(pieces.size() / 2) + 1;
        damaged.set(value, damaged(pieces.get(value)));
        return damaged;
    }

    byte[] damaged(byte[] sound) {
        int at = random.nextInt(sound.length);
        byte[] bytes = sound.clone();
        switch (random.nextInt(8)) {
            case 0 -> bytes = Arrays.copyOf(sound, at);
            case 1 -> Arrays.fill(bytes, at, Math.min(bytes.length, at + 4), (byte) 0xff);
            case 2 -> bytes[at] = 0;
            case 3, 4 -> bytes[at] = (byte) random.nextInt(256);
            default -> bytes[at] ^= (byte) (1 << random.nextInt(3));
        }
        return bytes;
    }

    private String withAUnitChanged(String text) {
        List<MatchResult> units = oneOf(UNITS).matcher(text).results().toList();
        if (units.isEmpty()) {
            return withATokenChanged(text);
        }
        MatchResult unit = oneOf(units);
        String instead = switch (random.nextInt(6)) {
            case 0 -> "";
            case 1 -> unit.group().repeat(2);
            case 2 -> oneOf(random.nextBoolean() ? VALUES : NUMBERS);
            default -> oneOf(units).group();
        };
        return text.substring(0, unit.start()) + instead + text.substring(unit.end());
    }

    private String withATokenChanged(String text) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        int at = random.nextInt(tokens.size());
        switch (random.nextInt(12)) {
            case 0 -> tokens.subList(at, tokens.size()).clear();
            case 1 -> tokens.remove(at);
            case 2 -> tokens.set(at, oneOf(SIGNS));
            case 3 -> tokens.add(at, oneOf(SIGNS));
            case 4 -> tokens.add(at, oneOf(tokens));
            case 5 -> Collections.swap(tokens, at, random.nextInt(tokens.size()));
            case 6 ->
                tokens.set(at, random.nextBoolean() ? tokens.get(at).toUpperCase(Locale.ROOT) : stutter(tokens, at));
            case 7, 8 -> replaceNext(tokens, at, token -> Character.isDigit(token.charAt(0)), oneOf(NUMBERS));
            default -> replaceNext(tokens, at, token -> Character.isLetter(token.charAt(0)), oneOf(tokens));
        }
        return String.join("", tokens);
    }

    /** A few tokens, so often that a recursive parser or a regular expression with a repeated group overflows the stack. */
    private String stutter(List<String> tokens, int from) {
        String few = String.join("", tokens.subList(from, Math.min(tokens.size(), from + 1 + random.nextInt(3))));
        return few.length() > LONGEST_STUTTERED ? few : few.repeat(3000);
    }

    private static void replaceNext(List<String> tokens, int from, Predicate<String> kind, String instead) {
        for (int at = from; at < tokens.size(); at++) {
            if (kind.test(tokens.get(at))) {
                tokens.set(at, instead);
                return;
            }
        }
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> words(String spaced) {
        return List.of(spaced.split(" "));
    }
}
