# conda env create --file environment.yml && conda activate framerel
name: framerel
channels:
  - conda-forge
dependencies:
  - python=3.11  # Its OpenSeesPy loads on RHEL 8 too. On Windows, write 3.12.
  - pip
  - pip:
      - --constraint constraints.txt
      - --editable .
