apiVersion: apps/v1
kind: Deployment
metadata:
  name: morse-worker
spec:
  selector:
    matchLabels: {app: morse-worker}
  template:
    metadata:
      labels: {app: morse-worker}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      containers:
        - name: worker
          image: morse-worker
          ports: [{name: http, containerPort: 8080}]
          envFrom:
            - configMapRef: {name: morse}
            - secretRef: {name: morse}
          env:
            - {name: MORSE_WORKER_THREADS, value: "2"}
          resources:
            requests: {cpu: "2", memory: 8Gi}
            limits: {memory: 8Gi}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 2
            failureThreshold: 90
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 10
            failureThreshold: 30
          securityContext:
            runAsNonRoot: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
---
# A busy worker uses all its cores, so the group grows while there is work. A worker that is removed gives its runs
# back and loses only the step in progress, but that can be hours, so the group shrinks slowly.
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: morse-worker
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: morse-worker}
  minReplicas: 1
  # One for each partition of the work topic.
  maxReplicas: 16
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 60}
  behavior:
    scaleDown:
      stabilizationWindowSeconds: 3600
      policies: [{type: Pods, value: 1, periodSeconds: 600}]
