package dev.morse.internal.local;

import static dev.morse.internal.local.Api.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Kills processes at random while jobs run. services/benchmark starts it; -Dkills and -Dseed change it. */
class Soak {
    private static final List<String> VICTIMS = List.of(
            "worker-1",
            "worker-2",
            "worker-1",
            "worker-2",
            "front",
            "front",
            "kafka",
            "kafka",
            "postgres",
            "postgres",
            "everything");

    private final Map<String, JsonNode> accepted = new LinkedHashMap<>();
    private final Map<String, Integer> killed = new TreeMap<>();
    private final Set<String> pieces = new HashSet<>();

    @Test
    void noKillLosesAJobOrAFinishedDegree() throws Exception {
        int kills = Integer.getInteger("kills", 50);
        Random random = new Random(Long.getLong("seed", 1));
        Path data = Serve.directory("soak");
        Serve serve = start(data);
        try {
            for (int kill = 0; kill < kills; kill++) {
                Inspector inspector = serve.inspector();
                serve.api().awaitReady();
                submit(serve.api(), inspector, random);
                Thread.sleep(random.nextInt(500));
                pieces.addAll(storedPieces(inspector));
                String victim = VICTIMS.get(random.nextInt(VICTIMS.size()));
                killed.merge(victim.replaceAll("-\\d", ""), 1, Integer::sum);
                if (victim.equals("everything")) {
                    serve.killAll();
                    serve = start(data);
                } else {
                    kill(serve, victim);
                }
            }
            serve.api().awaitReady();
            for (Map.Entry<String, JsonNode> job : accepted.entrySet()) {
                Direct.assertUndisturbed(serve.api(), job.getKey(), job.getValue());
            }
            assertThat(new HashSet<>(storedPieces(serve.inspector())).containsAll(pieces))
                    .isTrue();
            System.out.printf(
                    "soak: %d kills %s; all %d jobs right, all %d pieces seen before a kill kept%n",
                    kills, killed, accepted.size(), pieces.size());
        } finally {
            serve.close();
        }
    }

    /** A few small jobs, and a longer one unless two are under way. */
    private void submit(Api api, Inspector inspector, Random random) {
        List<JsonNode> requests = new ArrayList<>();
        if (inspector.number("select count(*) from job where ended_at is null and request like '%[x,y,z,u,v,w]%'")
                < 2) {
            requests.add(Rings.lasting());
        }
        for (int k = 0; k < 3; k++) {
            requests.add(request(Rings.small(), "length", 3 + random.nextInt(4)));
        }
        requests.forEach(request -> accepted.put(api.start(request), request));
    }

    private static void kill(Serve serve, String victim) throws Exception {
        long pid = serve.pid(victim);
        Serve.signal("KILL", pid);
        await().atMost(Api.PATIENCE).ignoreExceptions().until(() -> serve.pid(victim) != pid);
    }

    private static List<String> storedPieces(Inspector inspector) {
        return inspector.column("select concat_ws(' ', computation_id, name, part, checksum, created_at) from piece");
    }

    private static Serve start(Path data) throws IOException {
        return new Serve(data, Map.of("MORSE_LEASE_SECONDS", "3"), "--workers=2", "--threads=1");
    }
}
