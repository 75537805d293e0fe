package dev.morse.internal.local;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A relay on loopback to a server of the test, which can lose what the server answers. */
final class Wire implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final AtomicInteger cuts = new AtomicInteger();
    private final String host;
    private final int target;
    private volatile Supplier<Cutter> cutters = () -> (sent, answer) -> false;

    /** Decides, for one connection, where it breaks. */
    @FunctionalInterface
    interface Cutter {
        /** Whether to drop this part of an answer, and the connection, given all that the client has sent. */
        boolean cuts(StringBuffer sent, String answer);
    }

    Wire(String host, int target) throws IOException {
        this.host = host;
        this.target = target;
        inBackground(this::accept);
    }

    int port() {
        return listener.getLocalPort();
    }

    int cuts() {
        return cuts.get();
    }

    /** Applies to connections made from now on. */
    void use(Supplier<Cutter> newCutters) {
        cutters = newCutters;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void accept() throws IOException {
        while (true) {
            Socket client = listener.accept();
            Socket server = new Socket(host, target);
            sockets.addAll(List.of(client, server));
            Cutter cutter = cutters.get();
            StringBuffer sent = new StringBuffer();
            inBackground(() -> copy(client, server, part -> sent.append(part).isEmpty()));
            inBackground(() -> copy(server, client, part -> cutter.cuts(sent, part)));
        }
    }

    private void copy(Socket from, Socket to, Predicate<String> cutsAt) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[1 << 14];
            for (int count = from.getInputStream().read(buffer);
                    count > 0;
                    count = from.getInputStream().read(buffer)) {
                if (cutsAt.test(new String(buffer, 0, count, StandardCharsets.ISO_8859_1))) {
                    cuts.incrementAndGet();
                    return;
                }
                to.getOutputStream().write(buffer, 0, count);
            }
        }
    }

    private interface Traffic {
        void carry() throws IOException;
    }

    private static void inBackground(Traffic traffic) {
        Thread thread = new Thread(() -> {
            try {
                traffic.carry();
            } catch (IOException closed) {
                // That is how each of these threads ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
