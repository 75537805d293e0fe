package dev.morse.internal.runtime;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Pattern;

/** Tells loopback from elsewhere. */
final class Hosts {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(localhost\\.?|127(\\.\\d{1,3}){3}|\\[(::1|(0:){7}1)])(:\\d{1,5})?");

    private Hosts() {}

    /** For a Host header. Names are not resolved: a foreign name that resolves to loopback is just the attack. */
    static boolean isLoopbackName(String authority) {
        return LOOPBACK.matcher(authority).matches();
    }

    /** For the address that a service listens on. */
    static boolean isLoopbackAddress(String host) {
        try {
            return InetAddress.getByName(host).isLoopbackAddress();
        } catch (UnknownHostException unknown) {
            return false;
        }
    }

    /** Whether an Origin header names the site that a Host header does. */
    static boolean isSameSite(String origin, String host) {
        return origin.equalsIgnoreCase("http://" + host) || origin.equalsIgnoreCase("https://" + host);
    }
}
