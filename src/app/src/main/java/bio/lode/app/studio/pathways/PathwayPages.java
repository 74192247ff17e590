package bio.lode.app.studio.pathways;

import bio.lode.app.curation.CommitRequest;
import bio.lode.app.editing.CorpusEdit;
import bio.lode.app.studio.CorpusPage;
import bio.lode.app.studio.Studio;
import bio.lode.corpus.internal.naming.PackageNames;
import java.util.List;
import java.util.function.BiConsumer;

/** What the list of pathways and the page of one have in common. */
abstract class PathwayPages extends CorpusPage {
    final FoldingMap map = new FoldingMap(this::place, this::refresh);

    PathwayPages(Studio studio) {
        super(studio);
        addClassName("pathways");
    }

    /** For an edit that makes a pathway: commits it, and goes to the pathway of that name. */
    final BiConsumer<CorpusEdit, String> storingAndOpening() {
        CommitRequest request = request();
        return (edit, name) -> {
            store(request, edit);
            place().open(
                            "pathways",
                            read(corpus -> corpus.packages()
                                    .get(PackageNames.checked(name))
                                    .id()));
        };
    }

    final void create(List<String> parents) {
        PathwayDialogs.create(read(corpus -> corpus.packages().all()), parents, storingAndOpening());
    }
}
