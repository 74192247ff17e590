package bio.lode.app.store.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.app.store.deltas.Checksum;
import bio.lode.app.store.history.Ancestry;
import bio.lode.app.store.history.BranchInfo;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.store.history.CommitRow;
import bio.lode.app.store.history.History;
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
public final class ArchiveWriter {
    private final MessageDigest digest = Checksum.sha256();
    private final DataOutputStream out;

    public ArchiveWriter(OutputStream target) {
        out = new DataOutputStream(new DigestOutputStream(new BufferedOutputStream(target), digest));
    }

    public void write(History history) throws IOException {
        // The heads first: history only grows, so the commits read next include them whatever others write meanwhile.
        List<BranchInfo> branches = history.branches();
        List<String> ids = Stream.concat(
                        branches.stream().map(BranchInfo::head),
                        CommitRow.ofCorpus(history.corpusId()).stream().map(CommitRow::id))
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
