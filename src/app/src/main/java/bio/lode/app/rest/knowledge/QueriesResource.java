package bio.lode.app.rest.knowledge;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.querying.Answers;
import bio.lode.app.querying.Collecting;
import bio.lode.app.querying.QueryWords;
import bio.lode.app.querying.Querying;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.JsonBodies;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.Replies;
import bio.lode.app.rest.VersionParams;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Queries;
import bio.lode.corpus.Question;
import bio.lode.engine.query.Answer;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/corpora/{corpus}/query")
@Tag(name = "Queries")
@Produces(MediaType.APPLICATION_JSON)
public class QueriesResource {
    private static final String FORMATS = "json gives a page of rows, csv all of them.";

    private final CorpusRequests requests;
    private final CurrentUser user;

    private enum Format {
        JSON,
        CSV
    }

    public record QueryText(@Nullable String query) {}

    /** Each item is a row: an object with a field for each column. */
    public record AnswerPage(
            String query,
            List<String> columns,

            @Schema(ref = "QueryRows", implementation = Object.class)
            List<JsonNode> items,

            int offset,
            int limit,
            int total,
            List<String> warnings) {}

    /** The first {@code required} of its proteins must be given. */
    public record QuestionEntry(String name, String title, List<String> proteins, int required) {}

    /** It holds what the answer shows or, if {@code behind} is true, the interactions that its rows come from. */
    public record CollectionOfAnswer(
            @Nullable String name, @Nullable String query, boolean behind) {}

    private record Asked(String query, Answer answer) {}

    QueriesResource(CorpusRequests requests, CurrentUser user) {
        this.requests = requests;
        this.user = user;
    }

    @GET
    @Operation(summary = "Answer the query q")
    @APIResponseSchema(AnswerPage.class)
    public Response get(
            @BeanParam VersionParams version,
            @QueryParam("q") @Nullable String q,
            @QueryParam("format") @DefaultValue("json") @Parameter(description = FORMATS) String format,
            @BeanParam Paging paging)
            throws IOException {
        user.requireReaderOf(version.corpus);
        String text = JsonBodies.required(q, "q");
        return answer(version, corpus -> text, format, paging);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Answer a query that is too long for an address. It changes nothing")
    @APIResponseSchema(AnswerPage.class)
    public Response post(
            @BeanParam VersionParams version,
            @QueryParam("format") @DefaultValue("json") @Parameter(description = FORMATS) String format,
            @BeanParam Paging paging,
            @Nullable QueryText body)
            throws IOException {
        user.requireReaderOf(version.corpus);
        String text = JsonBodies.required(JsonBodies.required(body, "a body").query(), "query");
        return answer(version, corpus -> text, format, paging);
    }

    @GET
    @Path("/questions")
    @Operation(summary = "List the ready-made questions")
    public Page<QuestionEntry> questions(@PathParam("corpus") String corpus, @BeanParam Paging paging) {
        user.requireReaderOf(corpus);
        return paging.of(
                Stream.of(Question.values()).toList(),
                one -> new QuestionEntry(one.toString(), one.title(), one.proteins(), one.required()));
    }

    @GET
    @Path("/questions/{question}")
    @Operation(summary = "Answer a ready-made question about proteins, each named by accession or symbol")
    @APIResponseSchema(AnswerPage.class)
    public Response question(
            @BeanParam VersionParams version,
            @PathParam("question") String name,
            @QueryParam("protein") List<String> proteins,
            @QueryParam("format") @DefaultValue("json") @Parameter(description = FORMATS) String format,
            @BeanParam Paging paging)
            throws IOException {
        user.requireReaderOf(version.corpus);
        Question question = Querying.question(name);
        return answer(version, corpus -> new Queries(corpus).text(question, proteins), format, paging);
    }

    @GET
    @Path("/vocabulary")
    @Operation(summary = "List the labels, properties and relationships that a query can use")
    public QueryWords vocabulary(@BeanParam VersionParams version) {
        user.requireReaderOf(version.corpus);
        return requests.read(version, QueryWords::of);
    }

    @POST
    @Path("/collections")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a collection from the answer to a query")
    public ChangeResult collect(@BeanParam ChangeParams change, @Nullable CollectionOfAnswer body) {
        user.require(Role.CURATOR);
        CollectionOfAnswer wanted = JsonBodies.required(body, "a body");
        String text = JsonBodies.required(wanted.query(), "query");
        Collecting what = wanted.behind() ? Collecting.BEHIND : Collecting.SHOWN;
        return requests.edit(
                change, what.into(JsonBodies.required(wanted.name(), "name"), any -> text, Querying.ON_A_SERVER));
    }

    private Response answer(VersionParams version, Function<Corpus, String> query, String format, Paging paging)
            throws IOException {
        boolean csv = Arguments.choice("format", format, Format.class) == Format.CSV;
        Asked asked = requests.read(version, corpus -> {
            String text = query.apply(corpus);
            return new Asked(text, Querying.ask(corpus, Querying.parse(text), Querying.ON_A_SERVER));
        });
        Answer answer = asked.answer();
        if (csv) {
            return Replies.text("text/csv;charset=UTF-8", out -> Answers.writeCsv(answer, out))
                    .build();
        }
        Page<JsonNode> rows = paging.of(answer.rows(), row -> Answers.json(answer, row));
        return Response.ok(new AnswerPage(
                        asked.query(),
                        Answers.columnsOf(answer),
                        rows.items(),
                        rows.offset(),
                        rows.limit(),
                        rows.total(),
                        answer.notes()))
                .build();
    }
}
