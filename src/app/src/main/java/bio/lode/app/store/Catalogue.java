package bio.lode.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.store.database.Database;
import bio.lode.app.store.database.PortableSql;
import bio.lode.app.store.history.AllowedNames;
import bio.lode.app.store.history.CorpusInfo;
import bio.lode.app.store.history.CorpusRow;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names and descriptions of the corpora, and those that have been deleted. None of this is part of a history. */
@Singleton
public final class Catalogue {
    public static final int LONGEST_DESCRIPTION = 2000;

    private static final String UNLESS_TAKEN = " and not exists (select 1 from corpora where name = ?1)";

    private final Database database;
    private final Store store;

    Catalogue(Database database, Store store) {
        this.database = database;
        this.store = store;
    }

    /** Those in use, by name. */
    public List<CorpusInfo> corpora() {
        return all().filter(corpus -> corpus.deleted() == null)
                .sorted(comparing(CorpusInfo::name))
                .toList();
    }

    /** Those that can be restored, the last deleted first. Several may have the same name. */
    public List<CorpusInfo> deleted() {
        return all().filter(corpus -> corpus.deleted() != null)
                .sorted(comparing((CorpusInfo corpus) -> requireNonNull(corpus.deleted()))
                        .reversed())
                .toList();
    }

    public CorpusInfo get(String corpus) {
        AllowedNames.requireCorpus(corpus);
        return database.transaction(() -> CorpusRow.named(corpus)
                .orElseThrow(() -> store.noSuchCorpus(corpus))
                .info());
    }

    public CorpusInfo rename(String corpus, String name) {
        AllowedNames.requireCorpus(name);
        CorpusInfo before = get(corpus);
        CorpusInfo after = new CorpusInfo(before.id(), name, before.description(), null);
        if (!name.equals(corpus)
                && !update(
                        after,
                        "update corpora set name = ?1 where id = ?2 and name = ?3" + UNLESS_TAKEN,
                        name,
                        before.id(),
                        corpus)) {
            throw store.corpora().contains(name) ? taken(name) : store.noSuchCorpus(corpus);
        }
        return after;
    }

    /** An empty description removes it. */
    public CorpusInfo describe(String corpus, String description) {
        String text = checkedDescription(description);
        CorpusInfo after = new CorpusInfo(get(corpus).id(), corpus, text, null);
        if (!update(
                after, "update corpora set description = ?1 where id = ?2 and name = ?3", text, after.id(), corpus)) {
            throw store.noSuchCorpus(corpus);
        }
        return after;
    }

    /** The description as it would be stored, or a refusal. */
    public static String checkedDescription(String description) {
        String text = description.strip();
        if (text.length() > LONGEST_DESCRIPTION) {
            throw new Refusal("the description has %d characters. Shorten it to %d"
                    .formatted(text.length(), LONGEST_DESCRIPTION));
        }
        if (text.indexOf('\0') >= 0 || !UTF_8.newEncoder().canEncode(text)) {
            throw new Refusal("the description holds a character that is not text. Remove it");
        }
        return text;
    }

    /** Hides a corpus and frees its name. Its history stays whole. */
    public CorpusInfo delete(String corpus) {
        CorpusInfo before = get(corpus);
        long now = System.currentTimeMillis();
        CorpusInfo after = new CorpusInfo(before.id(), corpus, before.description(), Instant.ofEpochMilli(now));
        if (!update(
                after,
                "update corpora set name = ':' || id, deleted_name = name, deleted_millis = ?1 where id = ?2 and name = ?3",
                now,
                before.id(),
                corpus)) {
            throw store.noSuchCorpus(corpus);
        }
        return after;
    }

    /**
     * Brings a deleted corpus back.
     *
     * @param which its id, or its name for the last that was deleted under that name
     * @param newName null for the name that it had
     */
    public CorpusInfo restore(String which, @Nullable String newName) {
        CorpusInfo before = findDeleted(which);
        String name = newName == null ? before.name() : newName;
        AllowedNames.requireCorpus(name);
        CorpusInfo after = new CorpusInfo(before.id(), name, before.description(), null);
        if (!update(
                after,
                "update corpora set name = ?1, deleted_name = null, deleted_millis = null"
                        + " where id = ?2 and deleted_millis is not null" + UNLESS_TAKEN,
                name,
                before.id())) {
            throw store.corpora().contains(name) ? taken(name) : notDeleted(which);
        }
        return after;
    }

    /** The refusal of a name that is in use. */
    public static Refusal taken(String name) {
        return new Refusal(Refusal.Kind.CONFLICT, "there already is a corpus '" + name + "'. Choose another name");
    }

    private CorpusInfo findDeleted(String which) {
        return deleted().stream()
                .filter(corpus -> corpus.id().equals(which) || corpus.name().equals(which))
                .findFirst()
                .orElseThrow(() -> notDeleted(which));
    }

    private Refusal notDeleted(String which) {
        String names = deleted().stream().map(CorpusInfo::name).distinct().collect(joining(", "));
        return new Refusal(
                Refusal.Kind.MISSING,
                "there is no deleted corpus '" + which + "'" + (names.isEmpty() ? "" : ". The deleted ones: " + names));
    }

    private Stream<CorpusInfo> all() {
        return database.transaction(() -> CorpusRow.infos().toList()).stream();
    }

    private boolean update(CorpusInfo outcome, String sql, Object... arguments) {
        return database.write(
                () -> PortableSql.change(sql, arguments),
                () -> CorpusRow.infos().anyMatch(outcome::equals));
    }
}
