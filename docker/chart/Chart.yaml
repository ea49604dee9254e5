apiVersion: v2
name: openstope
description: Provably best underground stope layouts, over HTTP
version: 0.1.0
