apiVersion: v1
kind: ConfigMap
metadata:
  name: morse
data:
  MORSE_ACCESS_PUBLIC_READING: "false"
  QUARKUS_HTTP_HOST: 0.0.0.0
  QUARKUS_HTTP_PORT: "8080"
