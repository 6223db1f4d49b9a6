# For conda and mamba. A test keeps these packages in step with pyproject.toml.
name: frameslib
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - numpy>=1.26
  - scipy>=1.12
  - threadpoolctl>=3
  - sympy>=1.14
  - python-flint>=0.8
  - pint>=0.24.4
  - matplotlib>=3.8
  - pillow>=10
  - ipywidgets>=8.1
  - anywidget>=0.9
  - jupyterlab>=4.2
  - nbconvert>=7.16.5
  - fonttools>=4.40
  - pip
  - pip:
      - latex2mathml>=3.77
      - ziamath>=0.11
      - --editable .
