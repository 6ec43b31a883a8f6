package org.headroom.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.io.IOUtils;

/** Passes connections on loopback through to a port, until it is told to fail as a network would. */
public final class Relay implements AutoCloseable {

    private static final class Link {
        final Socket client;
        final Socket server;
        volatile boolean silent;

        Link(Socket client, Socket server) {
            this.client = client;
            this.server = server;
        }
    }

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Link> links = new CopyOnWriteArrayList<>();
    private volatile boolean silent;

    public Relay(int target) throws IOException {
        inBackground(() -> {
            try {
                while (true) {
                    Link link = new Link(listener.accept(), new Socket(InetAddress.getLoopbackAddress(), target));
                    link.client.setTcpNoDelay(true);
                    link.server.setTcpNoDelay(true);
                    links.add(link);
                    link.silent |= silent;
                    inBackground(() -> pass(link, link.client, link.server));
                    inBackground(() -> pass(link, link.server, link.client));
                }
            } catch (IOException closed) {
                dropConnections();
            }
        });
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** Nothing more passes either way, not even word that one end has closed. */
    public void goSilent() {
        silent = true;
        links.forEach(link -> link.silent = true);
    }

    /** As after a failover: new connections work, and those that went silent stay so. */
    public void acceptAgain() {
        silent = false;
    }

    public void dropConnections() {
        links.forEach(this::drop);
    }

    private void pass(Link link, Socket from, Socket to) {
        byte[] buffer = new byte[1 << 16];
        try {
            for (int count; (count = from.getInputStream().read(buffer)) > 0; ) {
                if (!link.silent) {
                    to.getOutputStream().write(buffer, 0, count);
                }
            }
        } catch (IOException e) {
            // The same as an orderly end.
        }
        if (!link.silent) {
            drop(link);
        }
    }

    private void drop(Link link) {
        links.remove(link);
        IOUtils.closeQuietly(link.client, link.server);
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "relay");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
