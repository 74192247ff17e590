package bio.lode.importers.json.internal;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.json.internal.BadRecordException.Reason;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A part of a record that knows where it stands, so that it can say what is wrong with it. Unlike Jackson's tree it
 * keeps repeated keys, and numbers as they were written.
 */
public final class JsonValue {
    private static final int LONGEST_PROBLEM = 400;

    enum Kind {
        OBJECT,
        LIST,
        TEXT,
        NUMBER,
        BOOLEAN,
        NULL
    }

    private final @Nullable JsonValue parent;
    private final String key;
    private final int line;
    private final Kind kind;
    private final String content;
    private final List<JsonValue> children;

    /** Adds itself to its parent. The key is empty in a list, and the content for a list or an object. */
    JsonValue(@Nullable JsonValue parent, String key, int line, Kind kind, String content) {
        this.parent = parent;
        this.key = key;
        this.line = line;
        this.kind = kind;
        this.content = content;
        this.children = kind == Kind.OBJECT || kind == Kind.LIST ? new ArrayList<>() : List.of();
        if (parent != null) {
            parent.children.add(this);
        }
    }

    /** The key under which it stands, without the space around it. */
    public String key() {
        return trimmed(key);
    }

    int line() {
        return line;
    }

    public boolean isObject() {
        return kind == Kind.OBJECT;
    }

    public boolean isText() {
        return kind == Kind.TEXT;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isList() {
        return kind == Kind.LIST;
    }

    /** Null or blank: the ways to write that there is no value. */
    public boolean isAbsent() {
        return kind == Kind.NULL || (kind == Kind.TEXT && trimmed(content).isEmpty());
    }

    boolean isNull() {
        return kind == Kind.NULL;
    }

    /** Absent, or an empty list or object. */
    public boolean holdsNothing() {
        return isAbsent() || ((isList() || isObject()) && children.isEmpty());
    }

    /** The items of a list. Anything else stands for the list of itself alone. */
    public List<JsonValue> items() {
        return isList() ? children : List.of(this);
    }

    List<JsonValue> members() {
        if (!isObject()) {
            throw expected("an object in { }");
        }
        return children;
    }

    /** The members of an object whose keys are names that the user chose. */
    public List<JsonValue> entries() {
        Set<String> seen = new HashSet<>();
        for (JsonValue member : members()) {
            if (!seen.add(member.key())) {
                throw member.duplicate();
            }
        }
        return children;
    }

    /** The members of an object whose keys are opaque ids, which are taken word for word. */
    public Map<String, JsonValue> exactEntries() {
        Map<String, JsonValue> entries = new LinkedHashMap<>();
        for (JsonValue member : members()) {
            if (entries.put(member.key, member) != null) {
                throw member.duplicate();
            }
        }
        return entries;
    }

    /** A string, word for word. */
    public String text() {
        if (!isText()) {
            throw expected("text in double quotes");
        }
        for (int i = 0; i < content.length(); i += Character.charCount(content.codePointAt(i))) {
            int c = content.codePointAt(i);
            if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
                throw fault(Reason.MALFORMED, "the text holds half a character, \\u%04X; remove it".formatted(c));
            }
        }
        return content;
    }

    /** A name or an id: a string without what is invisible at its ends. */
    public String word() {
        return trimmed(text());
    }

    /** A word, or a number in the digits in which it was written. */
    public String wordOrNumber() {
        if (!isText() && kind != Kind.NUMBER) {
            throw expected("a number or text");
        }
        return isText() ? word() : content;
    }

    /** Any single value as it was written; empty for a list or an object. */
    String literal() {
        return trimmed(content);
    }

    public long wholeNumber() {
        return Scalars.wholeNumber(this);
    }

    public boolean truth() {
        return Scalars.truth(this);
    }

    /** Makes a value from this part, and blames this part if the value refuses to be made. */
    public <T> T make(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (KnowledgeException e) {
            throw fault(Reason.MALFORMED, String.valueOf(e.getMessage()));
        }
    }

    public BadRecordException fault(Reason reason, String problem) {
        return new BadRecordException(reason, line, about(problem));
    }

    public BadRecordException expected(String what) {
        String found = switch (kind) {
            case OBJECT -> "an object";
            case LIST -> children.isEmpty() ? "an empty list" : "a list";
            case TEXT -> Quoting.quote(content);
            case NUMBER, BOOLEAN, NULL -> Quoting.shortened(content, 40);
        };
        return fault(Reason.MALFORMED, "expected " + what + ", but found " + found);
    }

    BadRecordException duplicate() {
        return fault(Reason.DUPLICATE_KEY, "this key is given twice; keep one");
    }

    String about(String problem) {
        String path = path();
        return (path.isEmpty() ? "" : path + ": ") + Quoting.shortened(problem, LONGEST_PROBLEM);
    }

    /** Such as {@code left.region.residues[1].loc}. Items count from 1; KAMI's wrapper {@code data} is left out. */
    private String path() {
        if (parent == null) {
            return "";
        }
        String outer = parent.path();
        if (parent.isList()) {
            return outer + "[" + (parent.children.indexOf(this) + 1) + "]";
        }
        if (isObject() && key.equalsIgnoreCase("data") && !outer.isEmpty()) {
            return outer;
        }
        return (outer.isEmpty() ? "" : outer + ".") + Quoting.shortened(key(), 40);
    }

    private static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && NearWords.isInvisible(text.charAt(start))) {
            start++;
        }
        while (start < end && NearWords.isInvisible(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}
