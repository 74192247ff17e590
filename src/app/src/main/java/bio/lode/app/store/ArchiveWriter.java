package bio.lode.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Writes an archive, holding one delta at a time. Lives within one transaction. */
final class ArchiveWriter {
    private final MessageDigest digest = Checksum.sha256();
    private final DataOutputStream out;

    ArchiveWriter(OutputStream target) {
        out = new DataOutputStream(new DigestOutputStream(new BufferedOutputStream(target), digest));
    }

    void write(History history) throws IOException {
        // The heads first: history only grows, so the commits read next include them whatever others write meanwhile.
        List<BranchInfo> branches = history.branches();
        List<String> ids = Stream.concat(
                        branches.stream().map(BranchInfo::head),
                        CommitRow.ofCorpus(history.corpus.id).stream().map(row -> row.key.commitId()))
                .toList();
        List<CommitInfo> commits =
                new ArrayList<>(new Ancestry(id -> history.commit(id).info()).of(ids));
        Collections.reverse(commits);
        out.write(Archive.MAGIC);
        out.writeInt(Archive.VERSION);
        out.writeInt(commits.size());
        for (CommitInfo commit : commits) {
            writeCommit(commit, history.blob(history.commit(commit.id())));
        }
        out.writeInt(branches.size());
        for (BranchInfo branch : branches) {
            writeText(branch.name());
            writeText(branch.head());
        }
        out.write(digest.digest());
        out.flush();
    }

    private void writeCommit(CommitInfo commit, byte[] blob) throws IOException {
        writeText(commit.id());
        out.writeByte(commit.parents().size());
        for (String parent : commit.parents()) {
            writeText(parent);
        }
        writeText(commit.author());
        out.writeLong(commit.time().toEpochMilli());
        writeText(commit.message());
        writeBytes(blob);
    }

    private void writeText(String text) throws IOException {
        writeBytes(text.getBytes(UTF_8));
    }

    private void writeBytes(byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
