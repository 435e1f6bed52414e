# kubectl apply -k deploy, once the secret of docs/deployment.md exists.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: fossat
resources:
  - kubernetes/nats.yaml
  - kubernetes/services.yaml
  - kubernetes/gateway.yaml
configMapGenerator:
  - name: nats
    files: [nats/cluster.conf, nats/nats.conf, nats/users.conf]
  - name: servers
    literals:
      - NATS_URL=nats://nats-0.nats:4222,nats://nats-1.nats:4222,nats://nats-2.nats:4222
      - NATS_USER=fossat
      - NATS_REPLICAS=3
images:
  # Name the image that you built from deploy/Dockerfile and pushed.
  - name: fossat
    newName: localhost/fossat
    newTag: 0.1.0
