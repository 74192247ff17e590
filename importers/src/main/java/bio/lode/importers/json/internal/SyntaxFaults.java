package bio.lode.importers.json.internal;

import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.text.internal.Quoting;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in plain words what Jackson found. Its messages are all that tells its faults apart; tests pin them. */
final class SyntaxFaults {
    private static final Pattern CHARACTER = Pattern.compile("code (\\d{1,7})");
    private static final Pattern WORD = Pattern.compile("(?:Unrecognized|Non-standard) token '([^']*)'");

    private SyntaxFaults() {}

    static String explain(JsonProcessingException fault) {
        String message = String.valueOf(fault.getOriginalMessage());
        if (message.startsWith("Unexpected end-of-input")) {
            return "the file ends in the middle of the JSON; it was cut short, or a closing quote or bracket is missing";
        }
        return "this is not valid JSON: " + cause(message);
    }

    private static String cause(String message) {
        Matcher word = WORD.matcher(message);
        if (word.lookingAt()) {
            return Quoting.quote(word.group(1))
                    + " is no value; put text in double quotes, and write true, false and null in lower case";
        }
        if (message.contains("close marker")) {
            return "this bracket does not match the one that is open; look for a missing or extra bracket";
        }
        if (message.contains("character escape")) {
            return "a backslash starts no valid escape; write \\\\ for a backslash";
        }
        if (message.contains("numeric value")) {
            return "a number is misspelt; write it like 12 or 0.5, or put it in double quotes";
        }
        if (message.startsWith("Illegal unquoted character")) {
            return "a line break, tab or control character stands inside quotes; close them, or write \\n or \\t";
        }
        Matcher code = CHARACTER.matcher(message);
        return code.find() ? unexpected(Integer.parseInt(code.group(1)), message) : "check the text at this place";
    }

    private static String unexpected(int character, String message) {
        if (character == '/' || character == '#') {
            return "JSON has no comments; remove this one";
        }
        if ("'\u2018\u2019\u201C\u201D\u201E".indexOf(character) >= 0) {
            return "keys and text need straight double quotes (\"); replace this quote";
        }
        if (Character.isISOControl(character) || NearWords.isInvisible((char) character)) {
            return "there is an invisible character, U+%04X; remove it".formatted(character);
        }
        String found = Quoting.quote(Character.toString(character));
        if (message.contains("comma to separate")) {
            return "a comma or closing bracket is missing before " + found + "; add it";
        }
        if (message.contains("colon to separate")) {
            return "a colon is missing before " + found + "; add it";
        }
        if (character == ']' || character == '}' || character == ',') {
            return "something is missing before " + found + "; add it, or remove the extra comma";
        }
        return message.contains("field name")
                ? "found " + found + " where a key should start; put the key in double quotes, or close the object"
                : "found " + found + " where a value should start; put text in double quotes";
    }
}
