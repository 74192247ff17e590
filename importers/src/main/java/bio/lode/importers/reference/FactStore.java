package bio.lode.importers.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import bio.lode.importers.reference.internal.DomainMatches;
import bio.lode.importers.reference.internal.DomainTerm;
import bio.lode.importers.reference.internal.Fact;
import bio.lode.importers.reference.internal.FactIndex;
import bio.lode.importers.reference.internal.GeneNames;
import bio.lode.importers.reference.internal.IsoformSequence;
import bio.lode.importers.reference.internal.Key;
import bio.lode.importers.reference.internal.ProteinEntry;
import bio.lode.importers.reference.internal.Withdrawal;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The facts in a library's file, for use within one of its transactions. Those from files are a set, to which loading
 * only adds. Those from a service belong to the question that they answer, and a newer answer replaces them.
 */
final class FactStore implements FactIndex {
    static final String FROM_A_FILE = "";

    private static final int DIGEST_BYTES = 12;
    private static final int MOST_REMEMBERED = 4_000;
    private static final ObjectMapper JSON =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);
    private static final Map<Class<? extends Fact>, String> KINDS = Map.of(
            ProteinEntry.class, "entry",
            IsoformSequence.class, "isoform",
            Withdrawal.class, "withdrawal",
            DomainMatches.class, "matches",
            DomainTerm.class, "term",
            GeneNames.class, "gene");
    private static final Map<String, Class<? extends Fact>> CLASSES =
            KINDS.keySet().stream().collect(Collectors.toMap(KINDS::get, type -> type));

    private final LibraryFile file;
    private final Memo<List<Fact>> facts = new Memo<>(MOST_REMEMBERED);
    private final Memo<List<String>> subjects = new Memo<>(MOST_REMEMBERED);

    FactStore(LibraryFile file) {
        this.file = file;
    }

    /** To be called when the file has changed. */
    void forget() {
        facts.clear();
        subjects.clear();
    }

    @Override
    public List<Fact> about(String subject) {
        return facts.get(
                subject,
                () -> file.query(
                        "select kind, body from fact where subject = ? order by digest",
                        row -> parse(row.getString(1), row.getString(2)),
                        subject));
    }

    @Override
    public List<String> subjects(Key key) {
        return subjects.get(
                key.space() + " " + key.value(),
                () -> file.query(
                        "select subject from name where space = ? and value = ? order by subject",
                        row -> row.getString(1),
                        key.space().name(),
                        key.value()));
    }

    /** The first names that begin as this one does, in order. */
    List<String> namesFrom(Key start, int most) {
        return file.query(
                "select distinct value from name where space = ? and value >= ? and value < ? order by value limit ?",
                row -> row.getString(1),
                start.space().name(),
                start.value(),
                start.value() + Character.MAX_VALUE,
                most);
    }

    /** Returns whether it is new. */
    boolean add(Fact fact, String question) {
        String body = jsonOf(fact);
        int added = file.update(
                "insert or ignore into fact values (?, ?, ?, ?, ?)",
                fact.subject(),
                question,
                digestOf(body),
                requireNonNull(KINDS.get(fact.getClass())),
                body);
        if (added > 0) {
            for (Key key : fact.keys()) {
                file.update(
                        "insert or ignore into name values (?, ?, ?)",
                        key.space().name(),
                        key.value(),
                        fact.subject());
            }
        }
        return added > 0;
    }

    void answer(String question, String source, List<? extends Fact> answer, Instant time) {
        file.update("delete from fact where question = ? and question <> ''", question);
        answer.forEach(fact -> add(fact, question));
        file.update("insert or replace into answer values (?, ?, ?)", question, source, time.getEpochSecond());
    }

    boolean answeredSince(String question, Instant time) {
        return file.number(
                        "select count(*) from answer where question = ? and time >= ?", question, time.getEpochSecond())
                > 0;
    }

    void recordLoad(Loaded loaded, Instant time) {
        file.update(
                "insert or replace into file values (?, ?, ?, ?)",
                loaded.file(),
                loaded.format(),
                loaded.records(),
                time.getEpochSecond());
    }

    void clear() {
        List.of("fact", "name", "answer", "file").forEach(table -> file.update("delete from " + table));
    }

    /** Those that have names or a sequence. */
    Set<String> proteins() {
        return new HashSet<>(
                file.query("select distinct subject from fact where kind = 'entry'", row -> row.getString(1)));
    }

    boolean describesInterproEntries() {
        return file.number("select count(*) from file where format = ?", ReferenceFormat.ENTRY_LIST.title) > 0;
    }

    LibraryStatus status() {
        Map<String, Long> counts = new HashMap<>();
        file.query(
                        "select kind, count(distinct subject) from fact group by kind",
                        row -> Map.entry(row.getString(1), row.getLong(2)))
                .forEach(count -> counts.put(count.getKey(), count.getValue()));
        return new LibraryStatus(
                counts.getOrDefault("entry", 0L),
                counts.getOrDefault("matches", 0L),
                counts.getOrDefault("gene", 0L),
                counts.getOrDefault("term", 0L),
                file.query(
                        "select name, format, records, time from file order by time, name",
                        row -> new LibraryStatus.LoadedFile(
                                row.getString(1),
                                row.getString(2),
                                row.getLong(3),
                                Instant.ofEpochSecond(row.getLong(4)))),
                file.query(
                        "select source, count(*), min(time), max(time) from answer group by source order by source",
                        row -> new LibraryStatus.Answers(
                                row.getString(1),
                                row.getLong(2),
                                Instant.ofEpochSecond(row.getLong(3)),
                                Instant.ofEpochSecond(row.getLong(4)))));
    }

    private Fact parse(String kind, String body) {
        Class<? extends Fact> type = CLASSES.get(kind);
        if (type == null) {
            throw file.damaged(null);
        }
        try {
            return JSON.readValue(body, type);
        } catch (JsonProcessingException broken) {
            throw file.damaged(broken);
        }
    }

    static String jsonOf(Fact fact) {
        try {
            return JSON.writeValueAsString(fact);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] digestOf(String body) {
        try {
            return Arrays.copyOf(MessageDigest.getInstance("SHA-256").digest(body.getBytes(UTF_8)), DIGEST_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
