# kubectl apply -k deploy/kubernetes, once the Secret "morse" names your PostgreSQL and Kafka. See docs/operation.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [settings.yaml, submission.yaml, query.yaml, worker.yaml, route.yaml]
# Add newName with your registry.
images:
  - {name: morse-submission, newTag: 0.1.0}
  - {name: morse-query, newTag: 0.1.0}
  - {name: morse-worker, newTag: 0.1.0}
