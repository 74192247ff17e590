# The answers that no record describes. The build adds the operations and all other schemas.
openapi: 3.1.0
components:
  schemas:
    Texts: {type: array, items: {type: string}}
    TextOrTexts: {type: [string, array], items: {type: string}}

    QueryRows:
      type: array
      items:
        description: A field for each column. A column that can have several values is always a list.
        type: object
        additionalProperties:
          anyOf:
            - $ref: '#/components/schemas/QueryValue'
            - {type: array, items: {$ref: '#/components/schemas/QueryValue'}}
            - type: 'null'
    QueryValue:
      anyOf:
        - type: [string, number, boolean]
        - $ref: '#/components/schemas/QueryNode'
        - $ref: '#/components/schemas/QueryPath'
    QueryNode:
      type: object
      properties:
        label: {type: string}
        id: {type: string}
        name: {type: string}
    QueryPath:
      type: object
      properties:
        text: {type: string}
        nodes: {type: array, items: {$ref: '#/components/schemas/QueryNode'}}
        links:
          type: array
          items:
            type: object
            properties:
              relationship: {type: string}
              direction: {type: string, enum: [along, against, across]}

    ModelFile:
      description: A model as Lode writes it.
      type: object
      properties:
        name: {type: string}
        desc: {type: string}
        scope:
          type: object
          properties:
            pathways: {$ref: '#/components/schemas/Texts'}
            proteins: {$ref: '#/components/schemas/Texts'}
            start_inputs: {type: boolean}
        definitions:
          description: By protein, the names of its products or the word all.
          type: object
          additionalProperties: {$ref: '#/components/schemas/TextOrTexts'}
        rates:
          type: object
          properties:
            binding: {type: string}
            unbinding: {type: string}
            modification: {type: string}
        default_count: {type: integer}
        initial_conditions:
          type: array
          items:
            type: object
            properties:
              count: {type: integer}
              species: {$ref: '#/components/schemas/ProteinOrActor'}
        observables:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              pattern: {$ref: '#/components/schemas/ProteinOrActor'}
    ProteinOrActor:
      anyOf:
        - type: string
        - $ref: '#/components/schemas/KamiActor'

    MechanismFile:
      description: A mechanism as Lode writes it. It either binds or modifies.
      type: object
      properties:
        name: {type: string}
        description: {type: string}
        reason: {type: string}
        domain:
          type: object
          properties:
            label: {type: string}
            ids: {$ref: '#/components/schemas/Texts'}
            names: {$ref: '#/components/schemas/Texts'}
            excluded_ids: {$ref: '#/components/schemas/Texts'}
            excluded_words: {$ref: '#/components/schemas/Texts'}
            signature: {type: string}
            inert: {$ref: '#/components/schemas/ListedDomains'}
            working: {$ref: '#/components/schemas/ListedDomains'}
            needs: {$ref: '#/components/schemas/Texts'}
        binds:
          type: object
          properties:
            one_partner: {type: boolean}
            motif:
              type: object
              properties:
                state: {type: string}
                value: {type: boolean}
                amino_acids: {type: string}
                prefix: {type: string}
                required: {type: boolean}
        modifies:
          type: object
          properties:
            state: {type: string}
            value: {type: boolean}
            amino_acids: {type: string}
    ListedDomains:
      type: array
      items:
        type: object
        properties:
          protein: {type: string}
          symbol: {type: string}
          start: {type: integer}
          end: {type: integer}

    KamiStatements:
      description: Statements in KAMI's JSON, as Lode writes it. The type of each says which of the other keys it has.
      type: array
      items:
        type: object
        properties:
          type:
            type: string
            enum: [Binding, Unbinding, Modification, AnonymousModification, SelfModification, LigandModification]
          left: {$ref: '#/components/schemas/KamiActor'}
          right: {$ref: '#/components/schemas/KamiActor'}
          enzyme: {$ref: '#/components/schemas/KamiActor'}
          substrate: {$ref: '#/components/schemas/KamiActor'}
          substrate_region: {$ref: '#/components/schemas/KamiPart'}
          substrate_site: {$ref: '#/components/schemas/KamiPart'}
          enzyme_bnd_subactor: {$ref: '#/components/schemas/KamiSubactor'}
          enzyme_bnd_region: {$ref: '#/components/schemas/KamiPart'}
          enzyme_bnd_site: {$ref: '#/components/schemas/KamiPart'}
          substrate_bnd_subactor: {$ref: '#/components/schemas/KamiSubactor'}
          substrate_bnd_region: {$ref: '#/components/schemas/KamiPart'}
          substrate_bnd_site: {$ref: '#/components/schemas/KamiPart'}
          target:
            type: object
            properties:
              type: {type: string, enum: [Residue, State]}
              data:
                anyOf:
                  - $ref: '#/components/schemas/KamiResidue'
                  - $ref: '#/components/schemas/KamiState'
          value: {type: boolean}
          rate: {type: string}
          desc: {type: string}
          annotation: {type: string}
          evidence:
            type: array
            items:
              type: object
              properties:
                source: {type: string}
                record: {type: string}
                publications: {$ref: '#/components/schemas/Texts'}
                text: {type: string}
                status: {type: string, enum: [observed, inferred, hypothesis, contradicted]}
                author: {type: string}
                time: {type: string, format: date-time}
    KamiSubactor: {type: string, enum: [protoform, region, site]}
    KamiActor:
      type: object
      properties:
        type: {type: string, enum: [Protoform, RegionActor, SiteActor]}
        data:
          anyOf:
            - $ref: '#/components/schemas/KamiProtoform'
            - type: object
              properties:
                protoform: {$ref: '#/components/schemas/KamiProtoform'}
                region: {$ref: '#/components/schemas/KamiPart'}
                site: {$ref: '#/components/schemas/KamiPart'}
                variant_name: {type: string}
    KamiProtoform:
      type: object
      properties:
        uniprotid: {type: string}
        hgnc_symbol: {type: string}
        synonyms: {$ref: '#/components/schemas/Texts'}
        xrefs:
          anyOf:
            - {type: object, additionalProperties: {$ref: '#/components/schemas/TextOrTexts'}}
            - $ref: '#/components/schemas/Texts'
        variant_name: {type: string}
        regions: {type: array, items: {$ref: '#/components/schemas/KamiPart'}}
        sites: {type: array, items: {$ref: '#/components/schemas/KamiPart'}}
        residues: {type: array, items: {$ref: '#/components/schemas/KamiResidue'}}
        states: {type: array, items: {$ref: '#/components/schemas/KamiState'}}
        bound_to: {type: array, items: {$ref: '#/components/schemas/KamiActor'}}
        unbound_from: {type: array, items: {$ref: '#/components/schemas/KamiActor'}}
    KamiPart:
      description: A region or a site. Only a region has sites.
      type: object
      properties:
        name: {$ref: '#/components/schemas/TextOrTexts'}
        interproid: {$ref: '#/components/schemas/TextOrTexts'}
        label: {$ref: '#/components/schemas/TextOrTexts'}
        start: {type: integer}
        end: {type: integer}
        order: {type: integer}
        sites: {type: array, items: {$ref: '#/components/schemas/KamiPart'}}
        residues: {type: array, items: {$ref: '#/components/schemas/KamiResidue'}}
        states: {type: array, items: {$ref: '#/components/schemas/KamiState'}}
        bound_to: {type: array, items: {$ref: '#/components/schemas/KamiActor'}}
        unbound_from: {type: array, items: {$ref: '#/components/schemas/KamiActor'}}
    KamiResidue:
      type: object
      properties:
        aa: {$ref: '#/components/schemas/TextOrTexts'}
        loc: {type: integer}
        test: {type: boolean}
        canonical_aa: {type: string}
        state: {$ref: '#/components/schemas/KamiState'}
    KamiState:
      type: object
      properties:
        name: {type: string}
        test: {type: boolean}
