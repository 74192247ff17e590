package bio.lode.app.studio;

import bio.lode.app.access.Role;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Derived;
import bio.lode.app.editing.CorpusEdit;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.studio.parts.Notices;
import bio.lode.app.studio.parts.Polling;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.internal.index.CorpusIndex;
import bio.lode.corpus.internal.index.IndexedProtein;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import java.util.List;
import java.util.function.Function;

/** A page of the {@link CorpusLayout}. It shows the head of a branch, and follows that as it moves. */
public abstract class CorpusPage extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Studio studio;
    private CorpusBranch place = CorpusBranch.of("");
    private String head = "";
    private String polledHead = "";
    private boolean leaving;

    protected CorpusPage(Studio studio) {
        this.studio = studio;
        addClassName("page");
        Polling.whileShown(this, this::followHead);
    }

    /** For the browser's tab. */
    protected abstract String title();

    /** Fills the page. It must not keep the corpus. A refusal, such as of an unknown protein, takes the page's place. */
    protected abstract void show(Corpus corpus);

    /** Takes what it needs from the address, before {@link #show}. One instance may be entered many times. */
    protected void enter(BeforeEnterEvent event) {}

    /** Someone else has made a commit. A page that holds unsaved work overrides this. */
    protected void headMoved() {
        refresh();
    }

    @Override
    public final void beforeEnter(BeforeEnterEvent event) {
        place = CorpusBranch.of(event);
        studio.user().requireReaderOf(place.corpus());
        leaving = false;
        enter(event);
        refresh();
    }

    @Override
    public final String getPageTitle() {
        return title() + " · " + place.corpus() + " · Lode";
    }

    protected final Studio studio() {
        return studio;
    }

    protected final CorpusBranch place() {
        return place;
    }

    /** The commit that was last shown. */
    protected final String head() {
        return head;
    }

    protected final boolean mayCurate() {
        return studio.user().has(Role.CURATOR);
    }

    protected final void refresh() {
        read(corpus -> {
            head = studio.corpora()
                    .read(place.corpus(), place.branch(), Function.identity())
                    .head();
            polledHead = head;
            show(corpus);
            return head;
        });
    }

    /** Asks the branch as it is now; within {@link #show}, as it is being shown. */
    protected final <T> T read(Function<Corpus, T> question) {
        studio.user().requireReaderOf(place.corpus());
        return studio.corpora().read(place.corpus(), place.branch(), question).value();
    }

    /** Like {@link #read}, but asks the index. */
    protected final <T> T indexed(Function<CorpusIndex, T> question) {
        studio.user().requireReaderOf(place.corpus());
        return studio.corpora()
                .indexed(place.corpus(), place.branch(), question)
                .value();
    }

    /** By name. */
    protected final List<IndexedProtein> proteins() {
        return indexed(index -> index.findProteins(""));
    }

    protected final <T> T derived(Derived<T> key) {
        studio.user().requireReaderOf(place.corpus());
        return studio.corpora().derived(place.corpus(), place.branch(), key).value();
    }

    /**
     * A request of the current user, who must be a curator, as seen at the head that is shown. Take it when an editor
     * opens and not when it saves, since the page beneath moves on.
     */
    protected final CommitRequest request() {
        studio.user().require(Role.CURATOR);
        return new CommitRequest(place.corpus(), place.branch(), studio.user().name(), null).seenAt(head);
    }

    /** Commits the edit, and says so, with its warnings. */
    protected final void store(CommitRequest request, CorpusEdit edit) {
        studio.user().require(Role.CURATOR);
        announce(edit.commit(studio.corpora(), request)).forEach(Notices::warn);
    }

    /** Goes to another page of the branch. Until that is there, this one is not shown anew, as its subject may be gone. */
    protected final void leaveFor(String... segments) {
        leaving = true;
        place.open(segments);
    }

    /** Says what a service has committed. */
    protected static <T> T announce(Changed<T> changed) {
        CommitInfo commit = changed.commit();
        Notices.done(commit == null ? "Nothing was changed." : "Saved: " + commit.headline());
        return changed.result();
    }

    private void followHead() {
        studio.user().requireReaderOf(place.corpus());
        String now = studio.corpora().head(place.corpus(), place.branch());
        if (!leaving && !now.equals(polledHead)) {
            polledHead = now;
            headMoved();
        }
    }
}
