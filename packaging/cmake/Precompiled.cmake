# Parsing Qt and the standard library is two thirds of a file's compile time, so it is done once a layer.
set(commonHeaders
    <QDateTime> <QDir> <QJsonArray> <QJsonObject> <QObject> <QStringList> <QVariant>
    <algorithm> <chrono> <cmath> <complex> <functional> <map> <memory> <mutex> <numeric> <optional> <span>
    <thread> <vector>)
set(widgetHeaders
    <QAction> <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDialog> <QFormLayout> <QHeaderView> <QLabel>
    <QLineEdit> <QMenu> <QMouseEvent> <QPainter> <QPushButton> <QSplitter> <QTableView> <QTimer> <QToolButton>)

file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/precompiled.cpp CONTENT "")
add_library(precompiled_core OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
target_link_libraries(precompiled_core PRIVATE Qt6::Core)
target_precompile_headers(precompiled_core PRIVATE ${commonHeaders})

add_library(precompiled_widgets OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
target_link_libraries(precompiled_widgets PRIVATE Qt6::Widgets)
target_precompile_headers(precompiled_widgets PRIVATE ${commonHeaders} ${widgetHeaders})
