package bio.lode.app.store.archive;

import bio.lode.app.Refusal;
import bio.lode.app.store.database.Database;
import bio.lode.app.store.history.AllowedNames;
import bio.lode.app.store.history.BranchRow;
import bio.lode.app.store.history.CorpusRow;
import bio.lode.app.store.history.SnapshotRow;
import bio.lode.engine.hierarchy.Hierarchy;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/** Restores an archive. All is checked before the transaction starts, so other writers wait only for the copying. */
public final class ArchiveImport {
    private final Database database;
    private final String corpus;
    private final String corpusId = UUID.randomUUID().toString();

    public ArchiveImport(Database database, String corpus) {
        AllowedNames.requireCorpus(corpus);
        this.database = database;
        this.corpus = corpus;
    }

    public void run(InputStream in, Function<Hierarchy, List<String>> inspection) throws IOException {
        if (database.transaction(() -> CorpusRow.named(corpus).isPresent())) {
            throw nameTaken();
        }
        try (Spool spool = new Spool()) {
            ArchiveReader.Contents contents = new ArchiveReader(in, corpusId, spool).read();
            List<SnapshotRow> snapshots = new ArchiveReplay(contents, spool, inspection).run();
            if (!database.write(
                    () -> write(contents, spool, snapshots),
                    () -> CorpusRow.findByIdOptional(corpusId).isPresent())) {
                throw nameTaken();
            }
        }
    }

    private boolean write(ArchiveReader.Contents contents, Spool spool, List<SnapshotRow> snapshots) {
        if (!CorpusRow.claim(corpusId, corpus)) {
            return false;
        }
        contents.commits().forEach((id, commit) -> commit.insert(spool.get(id)));
        contents.heads().forEach((branch, head) -> BranchRow.claim(new BranchRow.Key(corpusId, branch), head));
        snapshots.forEach(SnapshotRow::insert);
        return true;
    }

    private Refusal nameTaken() {
        return new Refusal(
                Refusal.Kind.CONFLICT,
                "there already is a corpus '" + corpus + "'. Restore the archive under a new name");
    }
}
