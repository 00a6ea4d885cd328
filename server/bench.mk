# docs/reference/performance.md gives the method and the figures of each benchmark.

BENCHMARKS := $(addprefix bench-,kernel scaling review wire files tower plugins pynite report stock)

# Options for bench-files, such as "--only workbook csv --size 0.1".
BENCH_FILES ?=

# A forced OpenBLAS kernel would slow the baselines.
PLAIN_BLAS := env -u OPENBLAS_CORETYPE -u OPENBLAS_L2_SIZE

##@ Benchmarks
.PHONY: bench $(BENCHMARKS)

bench: ## Run all of these, one at a time
	$(MAKE) -j1 $(BENCHMARKS)

bench-kernel: $(PYTHON_ENV) ## The envelope search, against NumPy
	$(PLAIN_BLAS) $(GO) run ./server/bench/kernel $(PYTHON_BIN)/python server/bench/kernel/baseline.py

bench-scaling: ## Time against the number of stations and of cases
	$(GO) test ./server/internal/engine/combinations/envelope -run '^$$' -bench 'Stations|PatternedCases|OrdinaryProject|Cliff' -cpu 1

bench-review: ## A review, against the envelope
	$(GO) test ./server/internal/engine/combinations/review -run '^$$' -bench Review -benchtime 9x -cpu 1

bench-wire: build ## A stream, against a gRPC echo
	$(GO) run ./client/bench/wire bin/loadstoned

bench-files: build $(PYTHON_ENV) ## CSV files and workbooks, against Polars and fastexcel; it needs 1 GB of temporary files
	$(PLAIN_BLAS) $(PYTHON_BIN)/python client/bench/files/compare_files.py bin/loadstone $(BENCH_FILES)

bench-tower: build $(PYTHON_ENV) ## An ordinary job's envelope, workbook, review and report, each against a simpler run
	$(PYTHON_BIN)/python client/bench/files/compare_tower.py bin/loadstone

bench-plugins: ## A stream under a jurisdiction, against one without
	$(GO) test ./server/internal/pluginhost/streams -run '^$$' -bench StreamUnderJurisdiction -benchtime 200x

bench-pynite: build python-client ## A frame's envelope, against Pynite solving every combination
	$(PYTEST) --capture=no client/python/tests/test_frame.py

bench-report: build report-tools ## Opening a large report in Chromium
	cd $(REPORT_DIR) && npm run --silent bench

bench-stock: ## Each special structure, against the stock way
	$(GO) test -p 1 -run '^$$' -bench AgainstStock -cpu 1 \
		./proto/codec $(addprefix ./client/internal/,input/number input/table input/forces input/xlsx output) \
		$(addprefix ./server/internal/engine/,rules combinations/search combinations/combine combinations/envelope)
