package bio.lode.app.store.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.app.store.database.PortableSql;
import bio.lode.app.store.deltas.Blobs;
import bio.lode.app.store.deltas.Checksum;
import bio.lode.app.store.deltas.Damage;
import bio.lode.engine.hierarchy.Delta;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "commits")
public class CommitRow extends PanacheEntityBase {
    private static final int ID_DIGITS = 40;
    private static final Pattern ID = Pattern.compile("[0-9a-f]{" + ID_DIGITS + "}");

    @EmbeddedId
    CommitKey key;

    @Column(name = "first_parent")
    @Nullable
    String firstParent;

    @Column(name = "second_parent")
    @Nullable
    String secondParent;

    @Column
    String author;

    @Column(name = "epoch_millis")
    long epochMillis;

    @Column
    String message;

    @Column(name = "delta_checksum")
    String deltaChecksum;

    public static CommitRow of(
            String corpusId, List<String> parents, String author, Instant time, String message, byte[] delta) {
        CommitRow row = new CommitRow();
        row.firstParent = parents.isEmpty() ? null : parents.get(0);
        row.secondParent = parents.size() < 2 ? null : parents.get(1);
        row.author = storable(author);
        row.epochMillis = time.toEpochMilli();
        row.message = storable(message);
        row.deltaChecksum = new Checksum().add(delta).hex();
        row.key = new CommitKey(corpusId, row.derivedId());
        return row;
    }

    /** Databases change or refuse NUL and unpaired surrogates, and a changed text would fail its checksum. */
    private static String storable(String text) {
        return new String(text.getBytes(UTF_8), UTF_8).replace('\0', '?');
    }

    public CommitKey key() {
        return key;
    }

    public String id() {
        return key.commitId();
    }

    /** Null for the first commit. */
    public @Nullable String firstParent() {
        return firstParent;
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    public static boolean exists(CommitKey key) {
        return findByIdOptional(key).isPresent();
    }

    public static List<CommitRow> ofCorpus(String corpusId) {
        return PortableSql.select(
                CommitRow.class,
                "select * from commits where corpus_id = ?1 order by epoch_millis, commit_id",
                corpusId);
    }

    static List<String> idsStartingWith(String corpusId, String digits, int most) {
        return PortableSql.select(
                String.class,
                "select commit_id from commits where corpus_id = ?1 and commit_id like ?2 order by commit_id limit ?3",
                corpusId,
                digits + "%",
                most);
    }

    /** Stores this commit with its delta, unless it is there already. */
    public boolean insert(byte[] blob) {
        boolean inserted = PortableSql.change(
                """
                insert into commits
                    (corpus_id, commit_id, first_parent, second_parent, author, epoch_millis, message, delta_checksum)
                values (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8) on conflict do nothing
                """,
                key.corpusId(),
                key.commitId(),
                firstParent,
                secondParent,
                author,
                epochMillis,
                message,
                deltaChecksum);
        return inserted
                && PortableSql.change(
                        "insert into deltas (corpus_id, commit_id, content) values (?1, ?2, ?3)",
                        key.corpusId(),
                        key.commitId(),
                        blob);
    }

    static CommitRow verified(CommitKey key) throws Damage {
        CommitRow row = CommitRow.<CommitRow>findByIdOptional(key).orElseThrow(Damage::missing);
        row.verify();
        return row;
    }

    void verify() throws Damage {
        if (!derivedId().equals(key.commitId())) {
            throw new Damage("is corrupted: its parents, author, time or message do not match its id");
        }
    }

    Delta delta() throws Damage {
        return Blobs.unpack(blob());
    }

    /** Fetches the delta as it is stored, and checks it. */
    byte[] blob() throws Damage {
        DeltaRow row = DeltaRow.<DeltaRow>findByIdOptional(key).orElseThrow(() -> new Damage("has lost its delta"));
        getSession().detach(row);
        if (!new Checksum().add(row.content).hex().equals(deltaChecksum)) {
            throw new Damage("is corrupted: its delta does not match its checksum");
        }
        return row.content;
    }

    public CommitInfo info() {
        List<String> parents =
                Stream.of(firstParent, secondParent).filter(Objects::nonNull).toList();
        return new CommitInfo(key.commitId(), parents, author, Instant.ofEpochMilli(epochMillis), message);
    }

    private String derivedId() {
        return new Checksum()
                .add(Objects.toString(firstParent, ""))
                .add(Objects.toString(secondParent, ""))
                .add(author)
                .add(Long.toString(epochMillis))
                .add(message)
                .add(deltaChecksum)
                .hex()
                .substring(0, ID_DIGITS);
    }
}
