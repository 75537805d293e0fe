package dev.morse.internal.local;

import static dev.morse.internal.local.Api.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.morse.internal.jobs.model.WorkOrder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Real processes die in the middle of a job. */
class FaultIT {
    private static final Map<String, String> SHORT_LEASES = Map.of("MORSE_LEASE_SECONDS", "3");

    private static Serve serve;
    private static Api api;
    private static Inspector inspector;

    @BeforeAll
    static void start() throws IOException {
        start(Serve.directory("faults"));
    }

    private static void start(Path data) throws IOException {
        serve = new Serve(data, SHORT_LEASES, "--workers=2", "--threads=1");
        api = serve.api();
        inspector = serve.inspector();
    }

    @BeforeEach
    void recover() {
        api.awaitReady();
        inspector.awaitWorkers(2);
    }

    @AfterAll
    static void stop() {
        serve.close();
    }

    /** What is done to the system while the worker with this process id is inside a degree. */
    private interface Fault {
        void strike(long worker, String job) throws Exception;
    }

    private void survives(Fault fault) throws Exception {
        JsonNode request = Rings.lasting();
        String id = api.start(request);
        long worker = inspector.leaderInMidStep(id);
        List<String> finished = inspector.pieces(id);
        fault.strike(worker, id);
        Direct.assertUndisturbed(api, id, request);
        assertThat(inspector.pieces(id)).containsAll(finished);
    }

    @Test
    void aWorkerIsKilledInMidDegree() throws Exception {
        survives((worker, job) -> Serve.signal("KILL", worker));
    }

    @Test
    void aWorkerLeavesInGoodOrder() throws Exception {
        survives((worker, job) -> Serve.signal("TERM", worker));
    }

    @Test
    void theBrokerIsKilled() throws Exception {
        JsonNode meanwhile = request(Rings.small());
        survives((worker, job) -> {
            Serve.signal("KILL", serve.pid("kafka"));
            Direct.assertUndisturbed(api, api.start(meanwhile), meanwhile);
        });
    }

    @Test
    void theDatabaseIsKilled() throws Exception {
        survives((worker, job) -> Serve.signal("KILL", serve.pid("postgres")));
    }

    @Test
    void everythingIsKilledAndStartedAgainOnTheSameData() throws Exception {
        survives((worker, job) -> {
            serve.killAll();
            start(serve.data());
        });
    }

    @Test
    void submissionIsKilledBetweenCommitAndSend() throws Exception {
        JsonNode request = request(Rings.small());
        long broker = serve.pid("kafka");
        Serve.signal("STOP", broker);
        String id;
        try {
            id = api.start(request);
            assertThat(api.get("/q/health/ready").status()).isEqualTo(503);
            assertThat(inspector.number("select count(*) from outbox")).isPositive();
        } finally {
            Serve.signal("KILL", serve.pid("front"), broker);
        }
        Direct.assertUndisturbed(api, id, request);
    }

    @Test
    void aFrozenWorkerThatWakesAfterItsLeaseStoresNothing() throws Exception {
        survives((worker, job) -> {
            String stored = "select count(*) from piece where worker like ?";
            long before;
            JsonNode ended;
            Serve.signal("STOP", worker);
            try {
                ended = api.ended(job);
                before = inspector.number(stored, worker + "@%");
            } finally {
                Serve.signal("CONT", worker);
            }
            inspector.awaitWorkers(2);
            assertThat(inspector.number(stored, worker + "@%")).isEqualTo(before);
            assertThat(api.job(job)).isEqualTo(ended);
        });
    }

    @Test
    void recordsComeTwiceLateOrMalformed() throws Exception {
        List<String> malformed = List.of(
                "",
                "not json \0",
                "[1]",
                "{\"version\":1,\"run\":\"x\",\"lane\":0}",
                "{\"version\":99,\"run\":1,\"lane\":0}");
        survives((worker, job) -> {
            long run = inspector.number("select run_id from job where id = ?::uuid", job);
            List<String> records = new ArrayList<>(malformed);
            for (long other : List.of(run, run, run - 1, 1L, run + 1000)) {
                records.addAll(List.of(
                        new WorkOrder(other, 0, false).json(),
                        new WorkOrder(other, 9, false).json(),
                        new WorkOrder(other, 0, true).json()));
            }
            inspector.send(records);
        });
        await().atMost(Api.PATIENCE)
                .until(() -> inspector.deadLetters().stream()
                                .filter(letter -> letter.contains("malformed"))
                                .count()
                        >= malformed.size());
    }

    @Test
    void aStepThatKeepsFailingIsADeadLetterAndBlocksNothing() {
        String algebra = Rings.small();
        JsonNode first = api.run(request(algebra, "length", 2));
        inspector.execute(
                "update piece set bytes = 'damaged' where " + Inspector.OF_JOB,
                first.get("id").asText());
        String id = api.start(request(algebra, "length", 4));
        JsonNode other = request(Rings.small());
        Direct.assertUndisturbed(api, api.start(other), other);

        JsonNode failed = api.ended(id);
        assertThat(failed.get("cause").asText()).isEqualTo("internal");
        assertThat(failed.get("error").asText()).contains("checksum");
        assertThat(failed.at("/result/betti")).isEqualTo(first.at("/result/betti"));
        await().atMost(Api.PATIENCE)
                .until(() -> inspector.deadLetters().stream().anyMatch(letter -> letter.contains("checksum")));
    }

    @Test
    void oneComputationSpreadsOverBothWorkers() {
        String id = api.start(Rings.sparse(40));
        try {
            await().atMost(Api.PATIENCE)
                    .until(() ->
                            inspector.number("select count(distinct worker) from piece where " + Inspector.OF_JOB, id)
                                    == 2);
        } finally {
            api.cancel(id);
        }
        await().atMost(Api.PATIENCE).until(() -> inspector.number("select count(*) from lease") == 0);
        assertThat(api.job(id).get("state").asText()).isEqualTo("cancelled");
    }
}
