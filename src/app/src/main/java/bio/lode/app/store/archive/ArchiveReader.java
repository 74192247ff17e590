package bio.lode.app.store.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.app.Memory;
import bio.lode.app.Refusal;
import bio.lode.app.store.deltas.Blobs;
import bio.lode.app.store.deltas.Checksum;
import bio.lode.app.store.history.AllowedNames;
import bio.lode.app.store.history.CommitRow;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads an archive, and checks its checksums and that its commits and branches form one history. */
final class ArchiveReader {
    private static final int FIRST_PIECE = 1 << 16;

    /** The commits by id, parents first. Their deltas are in the spool. */
    record Contents(Map<String, CommitRow> commits, Map<String, String> heads) {}

    private final MessageDigest digest = Checksum.sha256();
    private final DataInputStream in;
    private final String corpusId;
    private final Spool spool;
    private final Map<String, CommitRow> commits = new LinkedHashMap<>();
    private final Map<String, String> heads = new LinkedHashMap<>();

    ArchiveReader(InputStream source, String corpusId, Spool spool) {
        this.in = new DataInputStream(new DigestInputStream(new BufferedInputStream(source), digest));
        this.corpusId = corpusId;
        this.spool = spool;
    }

    Contents read() throws IOException {
        try {
            readHeader();
            for (int left = in.readInt(); left > 0; left--) {
                readCommit();
            }
            for (int left = in.readInt(); left > 0; left--) {
                readBranch();
            }
            byte[] expected = digest.digest();
            require(Arrays.equals(expected, readFully(expected.length)), "it does not match its checksum");
        } catch (EOFException e) {
            throw new Refusal("the archive ends too early: it is truncated or damaged. Copy or export it again", e);
        }
        require(in.read() < 0, "something follows its end");
        require(heads.containsKey(AllowedNames.MAIN), "it has no branch 'main'");
        return new Contents(commits, heads);
    }

    private void readHeader() throws IOException {
        byte[] magic = in.readNBytes(Archive.MAGIC.length);
        if (!Arrays.equals(magic, Arrays.copyOf(Archive.MAGIC, magic.length))) {
            throw new Refusal("this is not an archive of Lode's ('lode export CORPUS --format archive' writes one)");
        }
        int version = in.readInt();
        if (version > Archive.VERSION) {
            throw new Refusal(
                    "the archive was written by a newer version of Lode (format %d; this one knows up to %d). Update Lode"
                            .formatted(version, Archive.VERSION));
        }
        require(version == Archive.VERSION, "there is no format " + version);
    }

    private void readCommit() throws IOException {
        String id = readText();
        require(
                CommitRow.isId(id) && !commits.containsKey(id),
                "commit number " + (commits.size() + 1) + " has a wrong id");
        int parentCount = in.readUnsignedByte();
        require(
                parentCount <= 2 && (parentCount == 0) == commits.isEmpty(),
                "commit " + id + " has a wrong number of parents");
        List<String> parents = new ArrayList<>();
        while (parents.size() < parentCount) {
            String parent = readText();
            require(commits.containsKey(parent) && !parents.contains(parent), "commit " + id + " has a wrong parent");
            parents.add(parent);
        }
        String author = readText();
        Instant time = Instant.ofEpochMilli(in.readLong());
        String message = readText();
        byte[] blob = readBytes();
        CommitRow commit = CommitRow.of(corpusId, parents, author, time, message, blob);
        require(commit.id().equals(id), "commit " + id + " does not match its id");
        commits.put(id, commit);
        spool.put(id, blob);
    }

    private void readBranch() throws IOException {
        String name = readText();
        require(AllowedNames.isBranch(name) && !heads.containsKey(name), "a branch has a wrong name");
        String head = readText();
        require(commits.containsKey(head), "branch '" + name + "' refers to a commit that is missing");
        heads.put(name, head);
    }

    private String readText() throws IOException {
        return new String(readBytes(), UTF_8);
    }

    private byte[] readBytes() throws IOException {
        int length = in.readInt();
        require(length >= 0 && length <= Blobs.MOST_BYTES, "a field has an impossible length");
        return readFully(length);
    }

    /** Takes memory as the bytes come, since the length may be damaged. */
    private byte[] readFully(int length) throws IOException {
        byte[] bytes = new byte[Math.min(length, FIRST_PIECE)];
        in.readFully(bytes);
        while (bytes.length < length) {
            int filled = bytes.length;
            int size = Math.min(length, 2 * filled);
            Memory.require(
                    2L * size); // The field will be copied, and a packed archive can be small and hold a huge one.
            bytes = Arrays.copyOf(bytes, size);
            in.readFully(bytes, filled, size - filled);
        }
        return bytes;
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw Archive.damaged(problem);
        }
    }
}
